#pragma once

#include "core/base/Worker.h"
#include "core/edit/Generators.h"
#include "widgets/dialogs/FormDialog.h"
#include "widgets/dialogs/ShapeFields.h"

namespace pathsmith {

class MapPreview;

/// Chooses what a new map holds, with a live preview.
class GeneratorDialog : public FormDialog {
    Q_OBJECT

public:
    /// With no `shape`, it asks for one too.
    GeneratorDialog(ShapePtr shape, QWidget *parent);

    /// Makes the project that was chosen. It is safe to call on any thread.
    std::function<Project(Progress &)> maker() const;

private:
    void refresh();
    void offerMoves();
    /// Whether it asks for a new mesh with nothing on it, which needs no more than two triangles.
    bool isEmptyMesh() const;
    void refuse(const QString &problem);

    ShapePtr m_shape;
    ShapeFields *m_fields = nullptr;
    QComboBox *m_moves;
    QComboBox *m_kind;
    NumberBox *m_density;
    NumberBox *m_seed;
    QWidget *m_seedRow;
    MapPreview *m_preview;
    Worker m_worker{std::bind_front(&GeneratorDialog::refuse, this)};
};

} // namespace pathsmith
