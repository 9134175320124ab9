#pragma once

#include "core/formats/tiled/LayerData.h"
#include "core/level/Level.h"

#include <QJsonArray>

#include <map>

namespace pathsmith::tiled {

// The layer of costs is cut into a level's own text, which is never parsed and written out again.
// The text is in an encoding that keeps ASCII as it is, and all that is added is ASCII.

/// What to write, and the choices that are the same for XML and JSON.
struct CostLayerContents {
    const Map &map;
    const Level &level;
    std::vector<std::uint8_t> hasTile; ///< For each cell. The others get no tile of costs either.
    QString imageName;
    QSize tileSize; ///< In that image, which has the tiles in one row.
    bool infinite = false;
    QByteArray encoding = {}; ///< As the level's first layer of tiles has it.
    QByteArray compression = {};
    Gid firstGid = 1;

    /// Chooses `firstGid`, given those of the other tilesets and of an earlier one of costs. True
    /// if the tileset can stay where that one is in the list; otherwise it goes last.
    bool chooseNumbers(const std::vector<Gid> &others, std::optional<Gid> earlier);
    /// In Tiled's columns and rows: the whole map, or for an infinite one, squares of 16.
    std::vector<Chunk> chunks() const;
    /// Numbers between commas, with `rowBreak` after the comma that ends a row.
    static QByteArray listed(const Chunk &chunk, const QByteArray &comma,
                             const QByteArray &rowBreak);
    /// The name, type and value of each property of a terrain's tile.
    static QJsonArray propertiesOf(const Terrain &terrain);
};

/// Replacements in a text, which are all made at the end.
class Splices {
public:
    explicit Splices(const QByteArray &text) : m_text(text) {}

    /// `with` has plain line feeds, and gets the text's own line ends.
    void replace(qsizetype begin, qsizetype end, QByteArray with);
    /// The spaces and tabs with which the line that holds `at` begins.
    QByteArray indentAt(qsizetype at) const;
    QByteArray result() const;

private:
    const QByteArray &m_text;
    std::multimap<qsizetype, std::pair<qsizetype, QByteArray>> m_changes;
};

QByteArray spliceXml(const QByteArray &text, CostLayerContents costs);
QByteArray spliceJson(const QByteArray &text, CostLayerContents costs);

} // namespace pathsmith::tiled
