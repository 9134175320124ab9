#pragma once

#include "core/document/Document.h"

namespace pathsmith {

/// What the tools paint with: a terrain of the document, and a size.
class Brush : public QObject {
    Q_OBJECT

public:
    static constexpr int largest = 99;

    /// Each new project starts with its wall.
    explicit Brush(const Document &document);

    TerrainId terrain() const;
    /// Does nothing for a terrain that the map does not have.
    void setTerrain(int terrain);
    /// The same, where the user has asked for it, and so means to paint.
    void chooseTerrain(int terrain)
    {
        setTerrain(terrain);
        emit terrainChosen();
    }
    int size() const { return m_size; }
    void setSize(int size);

    /// Whether painting leaves blocked cells as they are.
    bool sparesBlocked() const { return m_sparesBlocked; }
    void setSparesBlocked(bool spares);

signals:
    /// The size, the choice of terrain, or the terrains to choose from.
    void changed();
    void terrainChosen();

private:
    const Document &m_document;
    TerrainId m_terrain = 0;
    char32_t m_symbol = 0;
    int m_size = 1;
    bool m_sparesBlocked = false;
};

} // namespace pathsmith
