#pragma once

#include <QAction>

#include <map>

namespace pathsmith {

class Tool;

/// The actions that parts other than their own menus use. Each menu fills in its own.
struct SharedActions {
    QAction *open = nullptr;
    QAction *save = nullptr;
    QAction *undo = nullptr;
    QAction *redo = nullptr;
    QAction *back = nullptr;
    QAction *finerBack = nullptr;
    QAction *play = nullptr;
    QAction *finerForward = nullptr;
    QAction *forward = nullptr;
    QAction *searchAgain = nullptr;
    QAction *cancel = nullptr;
    QAction *compare = nullptr;
    QAction *walk = nullptr;
    QAction *ellipse = nullptr;
    QAction *filled = nullptr;
    QAction *findLevel = nullptr;
    QAction *writeCosts = nullptr;
    QAction *writeCostsOnSave = nullptr;
    QAction *addUnit = nullptr;
    QAction *editUnit = nullptr;
    QAction *editLink = nullptr;
    QAction *terrainChoice = nullptr; ///< Holds the toolbar's box of terrains.
    std::map<const Tool *, QAction *> tools;
    QList<QAction *> outlineForms;
};

} // namespace pathsmith
