#pragma once

#include "widgets/editor/Messages.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Draws links from cell to cell, selects one, and moves its ends.
class LinkTool : public Tool {
public:
    /// `edit` is called on a double click, for the link that is then selected.
    LinkTool(Document &document, Messages &messages, std::function<void()> edit)
        : Tool(document), m_messages(messages), m_editSelected(std::move(edit))
    {}

    ActionSpec action() const override;
    QString hint() const override;
    bool isOnToolbar(const Project &project) const override { return !project.map.links.isEmpty(); }
    bool claims(const Pointer &pointer) const override
    {
        return pointer.modifiers.testFlag(Qt::ShiftModifier);
    }
    bool needsDrag() const override { return true; }
    bool repaintsOnEveryMove() const override { return true; }

    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void cancel() override { m_edit.drop(); }
    bool deselect() override { return std::exchange(m_selected, -1) >= 0; }
    void paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const override;
    void paintSelection(QPainter &painter, const Viewport &view) const override;

    /// An index into the map's links, or -1.
    qsizetype selected() const { return m_selected < map().links.size() ? m_selected : -1; }
    void removeSelected();

private:
    qsizetype linkAt(const Pointer &pointer) const;
    void highlight(QPainter &painter, const Viewport &view, qsizetype link, double opacity) const;

    Messages &m_messages;
    std::function<void()> m_editSelected;
    qsizetype m_selected = -1;
    Pointer m_press;
    Place Link::*m_end = nullptr; ///< The one of the selected link that is being dragged.
    bool m_dragged = false;
    Edit m_edit;
};

} // namespace pathsmith
