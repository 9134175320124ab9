#include "widgets/dialogs/ReplacementDialog.h"

#include "widgets/controls/Controls.h"
#include "widgets/dialogs/FormDialog.h"

#include <QFormLayout>

namespace pathsmith {

std::optional<TerrainId> askForReplacement(QWidget *parent, const Terrains &terrains,
                                           TerrainId removed)
{
    FormDialog dialog(tr("Remove Terrain"), tr("Remove"), parent);
    QComboBox *box = choiceBox({}, tr("Replacement"));
    for (std::size_t id = 0; id < terrains.size(); ++id) {
        if (id == removed)
            continue;
        box->addItem(terrains[id].title(), int(id));
        box->setItemData(box->count() - 1, terrains[id].color, Qt::DecorationRole);
    }
    box->setCurrentIndex(std::max(0, box->findData(int(groundTerrain(terrains)))));
    dialog.form().addRow(wrappingLabel(
        tr("What should the cells of %1 become?").arg(quoted(terrains[removed].title()))));
    dialog.form().addRow(box);
    return dialog.exec() == QDialog::Accepted ? std::optional(TerrainId(box->currentData().toInt()))
                                              : std::nullopt;
}

} // namespace pathsmith
