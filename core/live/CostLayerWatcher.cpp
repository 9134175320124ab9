#include "core/live/CostLayerWatcher.h"

#include "core/formats/tiled/CostLayer.h"

namespace pathsmith {

CostLayerWatcher::CostLayerWatcher(const Document &document) : m_document(document)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(250);
    connect(&m_pause, &QTimer::timeout, this, &CostLayerWatcher::check);
    connect(&document, &Document::changed, this, &CostLayerWatcher::onDocumentChanged);
}

void CostLayerWatcher::markWritten()
{
    m_worker.cancel();
    m_hasLayer = !m_level.expired();
    m_written.reset();
    setNote({});
    m_pause.start();
}

void CostLayerWatcher::onDocumentChanged(const Change &change)
{
    if (!change.touchesCells() && !change.fencesAndLinks && !change.source)
        return;
    const std::optional<LevelSource> &source = m_document.project().source;
    const LevelPtr level = source ? source->level : nullptr;
    if (!level || level != m_level.lock()) {
        m_level = level;
        m_hasLayer = level && level->hasCostLayer;
        m_written.reset();
    }
    m_worker.cancel();
    if (m_hasLayer)
        m_pause.start();
    else
        setNote({});
}

void CostLayerWatcher::check()
{
    if (!m_hasLayer || !m_document.project().source)
        return;
    m_worker.run(
        [known = m_written, project = m_document.project()](Progress &progress) {
            const Map written = known ? *known : readCostLayer(project, progress);
            return std::pair(written, staleCostsNote(written, project.map));
        },
        [this](const std::pair<Map, QString> &found) {
            m_written = found.first;
            setNote(found.second);
        });
}

void CostLayerWatcher::setNote(const QString &note)
{
    if (std::exchange(m_note, note) != note)
        emit changed();
}

} // namespace pathsmith
