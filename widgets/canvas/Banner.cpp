#include "widgets/canvas/Banner.h"

#include "widgets/controls/Actions.h"
#include "widgets/controls/Controls.h"

#include <QBoxLayout>

namespace pathsmith {

Banner::Banner(QWidget *parent) : QFrame(parent), m_label(wrappingLabel({}))
{
    setObjectName("banner");
    m_label->setObjectName("bannerText");
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 1, 6, 1);
    layout->addWidget(m_label, 1);
    layout->addWidget(
        actionButton(
            makeAction(this, {"close", tr("Close"), tr("Close this message")}, [this] { hide(); })),
        0, Qt::AlignVCenter);
    m_fade.setSingleShot(true);
    connect(&m_fade, &QTimer::timeout, this, &QWidget::hide);
    hide();
}

void Banner::showNote(const QString &message)
{
    showMessage(message, "note");
    m_fade.start(4000 + 45 * int(message.size()));
}

void Banner::hideNote()
{
    if (m_fade.isActive())
        hide();
}

void Banner::withdraw(const QString &message)
{
    if (message == m_label->text())
        hide();
}

void Banner::showFailure(const QString &message)
{
    showMessage(message, "failure");
    m_fade.stop();
}

void Banner::showMessage(const QString &message, const char *role)
{
    m_label->setText(message);
    setRole(this, role);
    show();
    raise();
}

void Banner::setVisible(bool visible)
{
    QFrame::setVisible(visible);
    emit changed();
}

} // namespace pathsmith
