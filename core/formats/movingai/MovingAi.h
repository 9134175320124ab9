#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

Format movingAiFormat();
Format scenarioFormat();

/// One row of a Moving AI scenario.
struct ScenarioQuery {
    int line = 0;
    QString map;
    QSize mapSize;
    Place start;
    Place goal;
    double length = 0; ///< The published optimum.

    /// How far a true length may be from the published one, which is rounded.
    double tolerance() const { return 0.01 + length * 1e-5; }
    /// Some scenarios publish no length for ends that are not connected.
    bool hasPath() const { return length > 0 || start == goal; }

    /// Throws an Error, naming the line, if the query is not for a map of this shape.
    void requireFits(const Shape &shape) const;
};

std::vector<ScenarioQuery> readScenario(const InputFile &source);

/// The map that a scenario means: as it is named, or by its base name beside the scenario.
QString findScenarioMap(const QString &scenarioPath, const QString &name);

} // namespace pathsmith
