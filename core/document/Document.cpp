#include "core/document/Document.h"

#include "core/base/LazyArray.h"

#include <QFileInfo>

namespace pathsmith {

class Document::Command : public QUndoCommand {
public:
    Command(Document &document, const QString &text, std::vector<Swap> swaps)
        : QUndoCommand(text), m_document(document), m_swaps(std::move(swaps))
    {}

    void undo() override
    {
        m_document.swapAll(m_swaps);
        setObsolete(m_document.m_discarding);
    }

    void redo() override
    {
        // The draft is already on the map when it is pushed.
        if (std::exchange(m_pushed, true))
            m_document.swapAll(m_swaps);
    }

private:
    Document &m_document;
    std::vector<Swap> m_swaps;
    bool m_pushed = false;
};

Document::Document(Project project) : m_project(std::move(project))
{
    connect(&m_stack, &QUndoStack::cleanChanged, this, &Document::statusChanged);
}

Document::~Document()
{
    // The stack announces its own clearing as it is destroyed.
    m_stack.blockSignals(true);
}

QString Document::Origin::displayName() const
{
    const QString &file = path.isEmpty() ? source : path;
    if (!file.isEmpty())
        return QFileInfo(file).fileName();
    return title.isEmpty() ? tr("Untitled") : title;
}

void Document::reset(Project project, Origin origin)
{
    m_draft.clear();
    m_project = std::move(project);
    m_origin = std::move(origin);
    announce(Change::everything());
    m_stack.clear();
    if (m_origin.modified)
        m_stack.resetClean();
    emit wasReset();
    emit statusChanged();
}

void Document::markSaved(const QString &path)
{
    m_origin = {.path = path};
    m_stack.setClean();
    emit statusChanged();
}

void Document::paint(const QString &text, Patch patch)
{
    const TerrainId *cells = map().cells.constData();
    const TerrainId *wanted = patch.terrains.data();
    const bool same = std::ranges::all_of(patch.region.runs(), [&](const Region::Run &run) {
        return std::equal(cells + run.begin, cells + run.end,
                          std::exchange(wanted, wanted + (run.end - run.begin)));
    });
    if (!same)
        addToDraft(text, Swap(std::move(patch)));
}

void Document::paint(const QString &text, const Region &region, TerrainId terrain)
{
    Patch patch = {region, {}};
    reserveLarge(patch.terrains, region.count());
    patch.terrains.resize(region.count(), terrain);
    paint(text, std::move(patch));
}

void Document::replace(const QString &text, Project next)
{
    if (!differences(next, m_project).isEmpty())
        addToDraft(text, Swap(std::move(next), m_project));
}

void Document::addToDraft(const QString &text, Swap swap)
{
    if (m_draft.empty())
        m_draftText = text;
    const Change change = swap.swapInto(m_project);
    if (m_draft.empty() || !swap.isLight() || !m_draft.back().isLight())
        m_draft.push_back(std::move(swap));
    announce(change);
}

void Document::announce(const Change &change)
{
    emit aboutToAnnounce(change);
    emit changed(change);
}

void Document::swapAll(std::vector<Swap> &swaps)
{
    // Last in, first out, whichever way it goes.
    std::ranges::reverse(swaps);
    Change change;
    for (Swap &swap : swaps)
        change.add(swap.swapInto(m_project));
    announce(change);
}

void Document::commit()
{
    std::vector<Swap> draft = std::exchange(m_draft, {});
    const bool cameBack = draft.size() == 1 && draft[0].isLight() && draft[0].isSameAs(m_project);
    if (!draft.empty() && !cameBack)
        m_stack.push(new Command(*this, m_draftText, std::move(draft)));
    emit statusChanged();
}

void Document::rollBack()
{
    std::vector<Swap> draft = std::exchange(m_draft, {});
    if (!draft.empty())
        swapAll(draft);
    emit statusChanged();
}

void Document::undo()
{
    commit();
    m_stack.undo();
}

void Document::redo()
{
    commit();
    m_stack.redo();
}

void Document::discardStepsAfter(int count)
{
    rollBack();
    m_discarding = true;
    while (m_stack.index() > count)
        m_stack.undo();
    m_discarding = false;
}

} // namespace pathsmith
