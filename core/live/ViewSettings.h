#pragma once

#include "core/document/Document.h"
#include "core/paint/Scene.h"

namespace pathsmith {

/// How one window draws its map. None of it is part of the project, or changes an answer.
class ViewSettings : public QObject {
    Q_OBJECT

public:
    explicit ViewSettings(const Document &document)
    {
        connect(&document, &Document::changed, this, [this, &document](const Change &edit) {
            if (m_options.heights != HeightRange()
                && (edit.replaced || (edit.map && !document.shape().hasFloors())))
                change([](ViewOptions &options) { options.heights = {}; });
        });
    }

    const ViewOptions &options() const { return m_options; }

    void change(const std::function<void(ViewOptions &)> &alter)
    {
        alter(m_options);
        emit changed();
    }

signals:
    void changed();

private:
    ViewOptions m_options;
};

} // namespace pathsmith
