#pragma once

#include "core/map/Project.h"

namespace pathsmith {

struct Sample {
    QString key; ///< Its file's base name in resources/samples.
    QString title;
    QString lesson;
};

/// The first is the one that a first start shows.
std::vector<Sample> samples();

Project loadSample(const QString &key);

} // namespace pathsmith
