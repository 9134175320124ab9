#include "core/live/ArtLoader.h"

namespace pathsmith {

ArtLoader::ArtLoader(const Document &document) : m_document(document)
{
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.source)
            updateToLevel();
    });
    updateToLevel();
}

void ArtLoader::updateToLevel()
{
    const std::optional<LevelSource> &source = m_document.project().source;
    const LevelPtr level = source ? source->level : nullptr;
    if (level && std::exchange(m_level, level).lock() == level && m_source.current)
        return;
    m_worker.cancel();
    // The last reading stays in sight until this one is drawn, so that a reload does not blink.
    const std::shared_ptr<const LevelArt> last = m_source.current;
    const bool standsIn =
        last && level && last->level()->toMap == level->toMap
        && last->level()->files[0].path == level->files[0].path
        && last->level()->name == level->name
        && (!level->world
            || (last->level()->world
                && last->level()->shape->levels()->all() == level->shape->levels()->all()));
    m_source = {ArtSource::of(m_document.project()).current, standsIn ? last : nullptr,
                std::bind_front(&ArtLoader::make, this)};
}

void ArtLoader::make(std::vector<LevelArt::Key> keys)
{
    const std::shared_ptr<const LevelArt> art = m_source.current;
    if (!art || m_worker.isBusy())
        return;
    // With the whole level at hand, no later view starts out blank.
    if (!art->has(art->whole()))
        keys.push_back(art->whole());
    if (keys.empty()) {
        m_source.earlier.reset();
        return;
    }
    // Each turn is short, so that the next one serves whatever is in view by then.
    m_worker.run(
        [art, keys = std::move(keys)](Progress & /*progress*/) {
            const QDeadlineTimer deadline(40);
            return std::ranges::all_of(
                keys, [&](LevelArt::Key key) { return !art->make(key, deadline).isNull(); });
        },
        [this](bool /*finished*/) { emit changed(); });
}

void ArtLoader::giveUp(const QString &cause)
{
    m_source = {};
    emit changed();
    emit failed(tr("The level's art cannot be drawn. %1").arg(cause));
}

} // namespace pathsmith
