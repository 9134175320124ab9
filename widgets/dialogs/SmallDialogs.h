#pragma once

#include "core/edit/Reshape.h"
#include "core/export/Pictures.h"

#include <QMessageBox>

namespace pathsmith {

// Each asks for one thing, and gives nothing if the user cancels.

/// A change to a whole project that takes a while. It is safe to call on any thread.
using Reshaper = std::function<Reshaped(const Project &, Progress &)>;

std::optional<TerrainId> askForReplacement(QWidget *parent, const Terrains &terrains,
                                           TerrainId removed);
Reshaper askForSize(QWidget *parent, const Grid &grid);
Reshaper askForShape(QWidget *parent, const Shape &shape);
std::optional<PictureOptions> askForPictureOptions(QWidget *parent, const Scene &scene,
                                                   bool animated);

struct Answer {
    QString text;
    QMessageBox::ButtonRole role;
};

/// Asks for a decision, in plain text. The first answer is the default, and the last is what Esc
/// means. Returns the role of the one chosen.
QMessageBox::ButtonRole decide(QWidget *parent, const QString &question, const QString &detail,
                               const std::vector<Answer> &answers);

} // namespace pathsmith
