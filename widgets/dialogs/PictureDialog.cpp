#include "widgets/dialogs/PictureDialog.h"

#include "widgets/controls/Controls.h"
#include "widgets/dialogs/FormDialog.h"

#include <QCheckBox>
#include <QFormLayout>

namespace pathsmith {

std::optional<PictureOptions> askForPictureOptions(QWidget *parent, const Scene &scene,
                                                   bool animated, int panes)
{
    FormDialog dialog(animated ? tr("Export Animation") : tr("Export Picture"), tr("Export…"),
                      parent);
    auto *width = new NumberBox(PictureOptions::narrowest, PictureOptions::widest, 100,
                                tr("Width in pixels"));
    width->setObjectName("pictureWidth");
    auto *seconds = new NumberBox(PictureOptions::shortest, PictureOptions::longest, 1,
                                  tr("Length in seconds"));
    dialog.form().addRow(tr("&Width, pixels"), width);
    dialog.form().addRow(tr("&Length, seconds"), seconds);
    dialog.form().setRowVisible(seconds, animated);
    QCheckBox *story = checkBox(tr("The step and its &story"), tr("Write them under the map"));
    QCheckBox *legend = checkBox(tr("The le&gend"), tr("Name the colours under the map"));
    story->setObjectName("withStory");
    legend->setChecked(scene.search != nullptr);
    const auto chosen = [&] {
        return PictureOptions{int(width->value()), seconds->value(), legend->isChecked(),
                              story->isChecked()};
    };

    // The scene does not outlive the first turn of the event loop, but its bounds do.
    const auto refresh = [&, bounds = scene.bounds()] {
        try {
            const QSize size = pictureSize(bounds, panes, chosen());
            dialog.setRemark(
                (animated ? tr("%1 × %2 pixels: the whole search, ending on the path.")
                          : tr("%1 × %2 pixels: the whole map, at the current step."))
                    .arg(size.width())
                    .arg(size.height())
                + (panes > 1 ? tr(" It shows both sides of the comparison.") : QString()));
        } catch (const Error &error) {
            dialog.setProblem(error.message());
        }
    };
    QObject::connect(width, &NumberBox::valueChanged, &dialog, refresh);
    for (QCheckBox *box : {story, legend}) {
        box->setEnabled(scene.search != nullptr);
        dialog.form().addRow(box == story ? tr("With") : QString(), box);
        QObject::connect(box, &QCheckBox::toggled, &dialog, refresh);
    }
    width->setValue(animated && panes == 1 ? 800 : PictureOptions().width);
    seconds->setValue(PictureOptions().seconds);
    return dialog.exec() == QDialog::Accepted ? std::optional(chosen()) : std::nullopt;
}

} // namespace pathsmith
