#pragma once

#include <QBoxLayout>
#include <QFrame>

namespace pathsmith {

/// A part of a sidebar: a heading, with small buttons at its right, over some contents.
class Section : public QFrame {
    Q_OBJECT

public:
    Section(const QString &name, const QString &title);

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

/// A section that is just one widget.
class PlainSection : public Section {
public:
    PlainSection(const QString &name, const QString &title, QWidget *contents)
        : Section(name, title)
    {
        body()->addWidget(contents);
    }
};

} // namespace pathsmith
