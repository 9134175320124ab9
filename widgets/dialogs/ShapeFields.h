#pragma once

#include "core/map/Shapes.h"

#include <QObject>

class QComboBox;
class QFormLayout;

namespace pathsmith {

class NumberBox;

/// A shape's kind, size and options: enough to make it, on any thread.
struct ShapePlan {
    ShapeKind kind;
    QSize size;
    QJsonObject options;

    /// Throws an Error past the limits.
    ShapePtr create() const { return kind.create(size, options); }
    /// The smallest of its kind, to ask what it can do.
    ShapePtr sample() const { return kind.create({1, 1}, options); }
};

/// The rows of a form that describe a shape.
class ShapeFields : public QObject {
    Q_OBJECT

public:
    ShapeFields(QFormLayout &form, QObject *parent);

    ShapePlan plan() const;
    void setKind(const QString &key);
    void setSize(QSize size);
    void showKind(bool shown);
    void showSize(bool shown);
    /// Why no map of this size can be made; empty if one can.
    QString problem() const;

signals:
    void kindChanged();
    void changed();

private:
    QFormLayout &m_form;
    QComboBox *m_kind;
    QComboBox *m_stagger;
    NumberBox *m_width;
    NumberBox *m_height;
};

} // namespace pathsmith
