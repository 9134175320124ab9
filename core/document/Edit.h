#pragma once

#include "core/document/Change.h"
#include "core/map/CellPatch.h"

#include <functional>

namespace pathsmith {

class Document;

/// A transaction on a document. What it does shows at once; commit() makes all of it one undo
/// step, and drop() or the destructor takes it back.
///
/// A document has one open edit at most. Starting another, undoing or taking a snapshot commits
/// the open one first. An edit that fails, such as for lack of memory, is dropped and reported by
/// the document. Once an edit is closed, its functions do nothing.
class Edit {
public:
    enum class Guarding : std::uint8_t { Judged, Exempt };

    /// One that is closed.
    Edit() = default;
    /// `text` names the undo step.
    Edit(Document &document, const QString &text, Guarding guarding = Guarding::Judged);
    Edit(Edit &&other) noexcept;
    Edit &operator=(Edit &&other) noexcept;
    ~Edit() { drop(); }

    bool isOpen() const;

    Edit &paint(const Region &wanted, TerrainId terrain);
    Edit &paint(const CellPatch &patch);
    /// Leaves plain ground or, on a linked level, what the level itself has there.
    Edit &erase(const Region &region);
    Edit &modify(const std::function<void(Project &)> &change);
    Edit &replace(Project next);
    /// Selects cells as part of this step, so that undoing it brings the old selection back.
    Edit &select(Region selection);

    void commit();
    void drop();

private:
    Edit &apply(const std::function<Change(Project &)> &step);

    Document *m_document = nullptr;
    std::uint64_t m_number = 0;
};

} // namespace pathsmith
