#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"

#include <QTimer>

namespace pathsmith {

/// Tells whether the layer of costs in a linked level still matches the document.
class CostLayerWatcher : public QObject {
    Q_OBJECT

public:
    explicit CostLayerWatcher(const Document &document);

    /// How the layer differs. Empty where it matches, or where the level has none.
    const QString &staleNote() const { return m_note; }
    /// Says that Pathsmith has written the layer, which the document's reading does not show.
    void markWritten();

signals:
    void changed();

private:
    void onDocumentChanged(const Change &change);
    void check();
    void setNote(const QString &note);

    const Document &m_document;
    std::weak_ptr<const Level> m_level; ///< The reading that the next two are for.
    bool m_hasLayer = false;
    std::optional<Map> m_written;
    QString m_note;
    QTimer m_pause;
    Worker m_worker{std::bind_front(&CostLayerWatcher::setNote, this)};
};

} // namespace pathsmith
