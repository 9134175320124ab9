#pragma once

#include "core/level/AvailableSelectors.h"
#include "widgets/parts/RuleMenus.h"
#include "widgets/tools/Tool.h"

#include <QApplication>

namespace pathsmith {

/// Makes a rule for a tile or an object of a linked level.
class RuleTool : public Tool {
public:
    RuleTool(Document &document, RuleEdits &edits) : Tool(document), m_edits(edits) {}

    ActionSpec action() const override
    {
        return {"rule",
                tr("Make a R&ule"),
                tr("Make a rule: click a tile or an object of the level"),
                {Qt::Key_U}};
    }
    QString hint() const override
    {
        return tr(
            "Click a tile or an object, and choose what selects it and which terrain it gets");
    }
    bool appliesTo(const Project & /*project*/) const override
    {
        return m_edits.level() != nullptr;
    }
    Qt::CursorShape cursor() const override { return Qt::PointingHandCursor; }

    void press(const Pointer & /*pointer*/) override {}
    void release(const Pointer &pointer) override
    {
        if (pointer.cell != noCell)
            popUpNewRules(m_edits, selectorsAt(*m_edits.level(), pointer.cell),
                          QApplication::activeWindow(), QCursor::pos());
    }

private:
    RuleEdits &m_edits;
};

} // namespace pathsmith
