#pragma once

#include "core/base/Choice.h"
#include "core/paint/Colors.h"

#include <QPalette>

namespace pathsmith {

enum class Theme : std::uint8_t { System, Light, Dark };
template <> std::span<const Choice> choices<Theme>();

/// Sets the whole application's style, font and colours.
void applyTheme(Theme theme);

/// The user's choice, which is kept between runs.
Theme savedTheme();
/// Keeps a choice, and applies it.
void saveTheme(Theme theme);

/// The colours of the theme that a palette belongs to.
struct ThemeColors {
    QColor window;
    QColor field;
    QColor canvas;
    QColor border;
    QColor text;
    QColor muted;
    QColor accent;
    QColor selected;
    QColor hovered;
    QColor good;
    QColor warning;
    QColor bad;

    static ThemeColors of(const QPalette &palette);

    Backdrop backdrop() const { return {canvas.rgb(), muted.rgb()}; }
};

} // namespace pathsmith
