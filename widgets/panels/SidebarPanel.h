#pragma once

#include <QBoxLayout>
#include <QFrame>

namespace pathsmith {

/// A part of a sidebar: a heading, with small buttons at its right, over some contents.
class SidebarPanel : public QFrame {
    Q_OBJECT

public:
    SidebarPanel(const QString &name, const QString &title);

    QString title() const { return accessibleName(); }

    /// While the project has no use for it, it stays away in every layout.
    virtual bool isOfUse() const { return true; }

protected:
    void paintEvent(QPaintEvent *event) override;
    QHBoxLayout *heading() const { return m_heading; }
    QVBoxLayout *body() const { return m_body; }

private:
    QHBoxLayout *m_heading;
    QVBoxLayout *m_body;
};

/// A panel that is just one widget.
class SingleWidgetPanel : public SidebarPanel {
public:
    SingleWidgetPanel(const QString &name, const QString &title, QWidget *contents)
        : SidebarPanel(name, title)
    {
        body()->addWidget(contents);
    }
};

} // namespace pathsmith
