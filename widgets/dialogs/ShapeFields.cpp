#include "widgets/dialogs/ShapeFields.h"

#include "core/base/Limits.h"
#include "widgets/controls/Controls.h"

#include <QFormLayout>

namespace pathsmith {

namespace {

/// Past the limit, so that a size too large is refused in words and not quietly changed.
constexpr int mostTyped = 999'999;

} // namespace

ShapeFields::ShapeFields(QFormLayout &form, QObject *parent)
    : QObject(parent), m_form(form), m_kind(choiceBox({}, tr("Shape"))),
      m_stagger(choiceBox(choices<Stagger>(), tr("Layout"))),
      m_width(new NumberBox(1, mostTyped, 1, tr("Columns"))),
      m_height(new NumberBox(1, mostTyped, 1, tr("Rows")))
{
    for (const ShapeKind &kind : shapeKinds())
        m_kind->addItem(kind.label, kind.key);
    m_kind->setObjectName("shape");
    m_width->setObjectName("columns");
    m_height->setObjectName("rows");
    form.addRow(tr("&Shape"), m_kind);
    form.addRow(tr("&Layout"), m_stagger);
    form.addRow(tr("C&olumns"), m_width);
    form.addRow(tr("&Rows"), m_height);
    form.setRowVisible(m_stagger, false);
    for (const QComboBox *box : {m_kind, m_stagger}) {
        connect(box, &QComboBox::currentIndexChanged, this, [this] {
            m_form.setRowVisible(m_stagger, !m_kind->isHidden()
                                                && plan().sample()->jsonKeys().contains("stagger"));
            emit kindChanged();
            emit changed();
        });
    }
    for (const NumberBox *box : {m_width, m_height})
        connect(box, &NumberBox::valueChanged, this, &ShapeFields::changed);
}

ShapePlan ShapeFields::plan() const
{
    return {shapeKind(m_kind->currentData().toString()),
            {int(m_width->value()), int(m_height->value())},
            {{"stagger", m_stagger->currentData().toString()}}};
}

void ShapeFields::setKind(const QString &key)
{
    m_kind->setCurrentIndex(m_kind->findData(key));
}

void ShapeFields::setSize(QSize size)
{
    m_width->setValue(size.width());
    m_height->setValue(size.height());
}

void ShapeFields::showKind(bool shown)
{
    m_form.setRowVisible(m_kind, shown);
}

void ShapeFields::showSize(bool shown)
{
    m_form.setRowVisible(m_width, shown);
    m_form.setRowVisible(m_height, shown);
}

QString ShapeFields::problem() const
{
    try {
        limits::checkGridSize(m_width->value(), m_height->value());
        return {};
    } catch (const Error &error) {
        return error.message();
    }
}

} // namespace pathsmith
