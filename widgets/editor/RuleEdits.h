#pragma once

#include "core/document/Document.h"
#include "widgets/editor/Jobs.h"
#include "widgets/editor/PaintPreview.h"

namespace pathsmith {

/// Changes the rules of a document's level. Each change reads the level again in the background,
/// and is one undo step.
class RuleEdits {
public:
    RuleEdits(Document &document, Jobs &jobs, PaintPreview &preview)
        : m_document(document), m_jobs(jobs), m_preview(preview)
    {}

    const Document &document() const { return m_document; }
    /// Null where there is no link, or the level has not been read. The rules cannot change then.
    const Level *level() const;

    /// Without a terrain, the rule gets a new one.
    void add(const QString &selector, std::optional<TerrainId> terrain);
    void setSelector(std::size_t row, const QString &selector);
    void setTerrain(std::size_t row, std::optional<TerrainId> terrain);
    void remove(std::size_t row);
    void move(std::size_t from, std::size_t to);
    /// Adds a rule that blocks, with the project's wall.
    void block(const QString &selector);
    /// Says that the user wants no rule for a selector, and no reminder of it.
    void dismiss(const QString &selector);
    /// Brings back the proposed rules that were removed or changed, and what was dismissed.
    void restoreProposals();

    /// Lights up the cells that a selector selects. An empty one puts the light out.
    void lightUp(const QString &selector);

private:
    using RuleChange = std::function<void(Project &, std::size_t rule, const Progress &)>;

    void change(const QString &text, const std::function<void(Project &, const Progress &)> &alter);
    void changeRule(const QString &text, std::size_t row, const RuleChange &alter);

    Document &m_document;
    Jobs &m_jobs;
    PaintPreview &m_preview;
    QString m_lit;
};

} // namespace pathsmith
