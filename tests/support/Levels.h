#pragma once

#include "tests/support/Maps.h"

#include <QStandardPaths>

namespace pathsmith {

/// A Tiled map with tiles of 16 pixels. `header` holds its other attributes.
QByteArray tmx(QSize size, const QByteArray &contents,
               const QByteArray &header = "orientation='orthogonal'");
/// A tileset called "yard" on the fixture of that name, with descriptions of some tiles.
QByteArray tileset(const QByteArray &tiles = {});
QByteArray tileLayer(const QByteArray &name, const QByteArray &tiles, const QByteArray &more = {});
/// A tile's description with one property.
QByteArray tileWith(int id, const QByteArray &property, const QByteArray &value);

/// Five by three cells of ground, with a layer "Walls" and the points "Spawn" and "Exit".
QByteArray walledLevel(const QByteArray &walls, int exitColumn = 4);

/// A map from rows of "#" for a wall, "." for ground and "," for ground that costs 3.
QByteArray room(const QStringList &rows, const QByteArray &objects = {});
/// An object on one cell, with properties such as "to=cellar.tmx,4,7".
QByteArray objectAt(int id, QPoint cell, const QStringList &properties, const QString &name = {});
/// A .world file that puts each map at a cell.
QByteArray worldFile(const std::vector<std::pair<QString, QPoint>> &maps);

/// Runs one of Tiled's own programs, with no display. False if it fails.
bool runTiled(const QString &program, const QStringList &arguments);

#define SKIP_WITHOUT_TILED()                                                                       \
    do {                                                                                           \
        if (QStandardPaths::findExecutable("tmxrasterizer").isEmpty())                             \
            QSKIP("Tiled is not installed.");                                                      \
    } while (false)

} // namespace pathsmith
