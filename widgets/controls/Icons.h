#pragma once

#include <QIcon>

namespace pathsmith {

/// One of the icons in resources/icons. It is drawn at whatever size and density is asked, in
/// `color` or else in the theme's colour for text.
QIcon themedIcon(const QString &name, const QColor &color = {});

} // namespace pathsmith
