#include "widgets/controls/Switch.h"

#include "widgets/controls/Theme.h"

#include <QAction>
#include <QPainter>

namespace pathsmith {

namespace {

constexpr QSize trackSize(28, 16);
constexpr int switchMargin = 7;

} // namespace

Switch::Switch(QAction *action)
{
    setObjectName(action->objectName() + QStringLiteral("Switch"));
    setText(action->iconText());
    setAccessibleName(text());
    setToolTip(action->toolTip());
    setCheckable(true);
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    const auto refresh = [this, action] {
        setChecked(action->isChecked());
        setEnabled(action->isEnabled());
    };
    connect(this, &QAbstractButton::clicked, action, &QAction::trigger);
    connect(action, &QAction::changed, this, refresh);
    refresh();
}

QSize Switch::sizeHint() const
{
    return {trackSize.width() + fontMetrics().horizontalAdvance(text()) + 3 * switchMargin, 30};
}

void Switch::paintEvent(QPaintEvent * /*event*/)
{
    const ThemeColors colors = ThemeColors::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(isEnabled() ? 1 : 0.45);
    painter.setPen(hasFocus() ? colors.accent : QColor(Qt::transparent));
    painter.setBrush(underMouse() && isEnabled() ? colors.hovered : QColor(Qt::transparent));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);

    const QRectF track(QPoint(switchMargin, (height() - trackSize.height()) / 2), trackSize);
    const double radius = track.height() / 2;
    painter.setPen(Qt::NoPen);
    painter.setBrush(isChecked() ? colors.accent
                                 : QColor(mix(colors.muted.rgb(), colors.window.rgb(), 110)));
    painter.drawRoundedRect(track, radius, radius);
    painter.setBrush(Qt::white);
    painter.drawEllipse(
        QPointF(isChecked() ? track.right() - radius : track.left() + radius, track.center().y()),
        radius - 2, radius - 2);

    painter.setPen(colors.text);
    painter.drawText(rect().adjusted(trackSize.width() + 2 * switchMargin, 0, 0, 0),
                     Qt::AlignVCenter, text());
}

} // namespace pathsmith
