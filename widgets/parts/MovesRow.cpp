#include "widgets/parts/MovesRow.h"

#include "core/document/Document.h"
#include "widgets/controls/Controls.h"

#include <QFormLayout>

namespace pathsmith {

void addMovesRow(QFormLayout &form, Document &document)
{
    const Shape &shape = document.shape();
    if (!shape.supports(Setting::Diagonal))
        return;
    QComboBox *box = choiceBox({}, tr("Moves"));
    box->setObjectName("importMoves");
    box->addItem(tr("%1: across edges").arg(shape.movesUnder(Diagonal::Never)));
    box->addItem(tr("%1: diagonals too").arg(shape.movesUnder(Diagonal::Clear)));
    box->setCurrentIndex(
        shape.diagonalRule(document.project().settings.movement) == Diagonal::Never ? 0 : 1);
    form.addRow(tr("&Moves"), box);
    QObject::connect(box, &QComboBox::currentIndexChanged, &document, [&document](int index) {
        document.edit({}, [index](Project &project) {
            project.settings.movement.diagonal = index == 0 ? Diagonal::Never : Diagonal::Clear;
        });
    });
}

} // namespace pathsmith
