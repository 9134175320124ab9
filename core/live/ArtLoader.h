#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"
#include "core/paint/Scene.h"

namespace pathsmith {

/// Makes the art of a document's level in the background, as frames ask for it.
class ArtLoader : public QObject {
    Q_OBJECT

public:
    explicit ArtLoader(const Document &document);

    const ArtSource &source() const { return m_source; }
    bool isBusy() const { return m_worker.isBusy(); }

signals:
    /// More of it is ready.
    void changed();
    void failed(const QString &message);

private:
    void updateToLevel();
    void make(std::vector<LevelArt::Key> keys);
    void giveUp(const QString &cause);

    const Document &m_document;
    std::weak_ptr<const Level> m_level;
    ArtSource m_source;
    Worker m_worker{std::bind_front(&ArtLoader::giveUp, this)};
};

} // namespace pathsmith
