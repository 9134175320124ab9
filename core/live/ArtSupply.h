#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"
#include "core/paint/Scene.h"

namespace pathsmith {

/// Makes the art of a document's level in the background, as frames ask for it.
class ArtSupply : public QObject {
    Q_OBJECT

public:
    explicit ArtSupply(const Document &document);

    const ArtSource &source() const { return m_source; }
    bool isBusy() const { return m_worker.isBusy(); }

signals:
    /// More of it is ready.
    void changed();
    void failed(const QString &message);

private:
    void followLevel();
    void make(std::vector<Art::Key> keys);
    void giveUp(const QString &cause);

    const Document &m_document;
    std::weak_ptr<const Level> m_level;
    ArtSource m_source;
    Worker m_worker{std::bind_front(&ArtSupply::giveUp, this)};
};

} // namespace pathsmith
