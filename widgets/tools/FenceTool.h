#pragma once

#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Builds fences from corner to corner along the cells' edges, and turns single ones by a click.
class FenceTool : public Tool {
public:
    using Tool::Tool;

    ActionSpec action() const override;
    QString hint() const override;
    bool isOnToolbar(const Project &project) const override
    {
        return !project.map.fences.isEmpty();
    }
    bool claims(const Pointer &pointer) const override;
    bool needsDrag() const override { return true; }
    bool repaintsOnEveryMove() const override { return true; }

    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void cancel() override { m_edit.drop(); }
    void paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const override;

private:
    /// The nearest edge that has a cell on each side, as it is left from the earlier of them.
    std::optional<DirectedEdge> edgeAt(const Pointer &pointer) const;
    std::optional<QPointF> cornerAt(const Pointer &pointer) const;
    void turn(DirectedEdge crossing);

    Pointer m_press;
    std::optional<QPointF> m_corner; ///< Where the fence has got to.
    bool m_dragged = false;
    Edit m_edit;
};

} // namespace pathsmith
