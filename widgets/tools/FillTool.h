#pragma once

#include "widgets/editor/Jobs.h"
#include "widgets/editor/PaintPreview.h"
#include "widgets/tools/PaintingTool.h"

namespace pathsmith {

/// Shows the area under the pointer while the button is down, and fills it on release.
class FillTool : public PaintingTool {
public:
    FillTool(Document &document, const Brush &brush, PaintPreview &preview, Jobs &jobs)
        : PaintingTool(document, brush), m_preview(preview), m_jobs(jobs)
    {}

    ActionSpec action() const override;
    QString hint() const override;
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void cancel() override { m_preview.clear(); }

private:
    /// A job that finds the cells to fill.
    std::function<CellPatch(const Project &, Progress &)> floodFrom(const Pointer &pointer) const;

    PaintPreview &m_preview;
    Jobs &m_jobs;
    Pointer m_press;
    CellId m_origin = noCell;
};

} // namespace pathsmith
