#include "widgets/panels/SidebarPanel.h"

#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"

#include <QPainter>

namespace pathsmith {

SidebarPanel::SidebarPanel(const QString &name, const QString &title)
    : m_heading(new QHBoxLayout), m_body(new QVBoxLayout)
{
    setObjectName(name);
    setAccessibleName(title);
    setProperty("role", "section");

    QLabel *label = plainLabel(title, "heading");
    label->setMinimumHeight(24);
    m_heading->setContentsMargins(8, 0, 2, 0);
    m_heading->setSpacing(0);
    m_heading->addWidget(label, 1);
    m_body->setContentsMargins(8, 0, 8, 0);
    m_body->setSpacing(6);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 7, 6, 8);
    layout->setSpacing(4);
    layout->addLayout(m_heading);
    layout->addLayout(m_body, 1);
}

void SidebarPanel::paintEvent(QPaintEvent * /*event*/)
{
    if (y() > 0)
        QPainter(this).fillRect(0, 0, width(), 1, ThemeColors::of(palette()).border);
}

} // namespace pathsmith
