#include "widgets/dialogs/PictureDialog.h"
#include "widgets/dialogs/FormDialog.h"
#include "widgets/look/Controls.h"

#include <QFormLayout>

namespace pathsmith {

std::optional<PictureOptions> askForPictureOptions(QWidget *parent, const Scene &scene,
                                                   bool animated, const QString &remark)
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
    // The scene does not outlive the first turn of the event loop, but its bounds do.
    QObject::connect(width, &NumberBox::valueChanged, &dialog,
                     [&, bounds = scene.bounds(), legend = scene.search != nullptr](double value) {
                         try {
                             const QSize size = pictureSize(bounds, int(value), legend);
                             dialog.setRemark(
                                 (animated
                                      ? tr("%1 × %2 pixels: the whole search, ending on the path.")
                                      : tr("%1 × %2 pixels: the whole map, at the current step."))
                                     .arg(size.width())
                                     .arg(size.height())
                                 + u' ' + remark);
                         } catch (const Error &error) {
                             dialog.setProblem(error.message());
                         }
                     });
    width->setValue(animated ? 800 : PictureOptions().width);
    seconds->setValue(PictureOptions().seconds);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return PictureOptions{int(width->value()), seconds->value()};
}

} // namespace pathsmith
