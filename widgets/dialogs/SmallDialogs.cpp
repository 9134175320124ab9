#include "widgets/dialogs/SmallDialogs.h"

#include "widgets/dialogs/FormDialog.h"
#include "widgets/dialogs/ShapeFields.h"
#include "widgets/look/Controls.h"

#include <QButtonGroup>
#include <QFormLayout>
#include <QPushButton>

namespace pathsmith {

namespace {

/// Nine buttons, numbered row by row.
QButtonGroup *addAnchors(FormDialog &dialog)
{
    const QStringList names = {tr("Top left"),    tr("Top"),    tr("Top right"),
                               tr("Left"),        tr("Middle"), tr("Right"),
                               tr("Bottom left"), tr("Bottom"), tr("Bottom right")};
    auto *group = new QButtonGroup(&dialog);
    auto *layout = new QGridLayout;
    layout->setSpacing(3);
    layout->setColumnStretch(3, 1);
    for (int anchor = 0; anchor < names.size(); ++anchor) {
        auto *button = new QToolButton;
        button->setProperty("role", "anchor");
        button->setAccessibleName(names[anchor]);
        button->setToolTip(names[anchor]);
        button->setCheckable(true);
        button->setChecked(anchor == 0);
        group->addButton(button, anchor);
        layout->addWidget(button, anchor / 3, anchor % 3);
    }
    dialog.form().addRow(tr("Anchor"), layout);
    return group;
}

void showProblemOr(FormDialog &dialog, const ShapeFields &fields, const QString &remark)
{
    if (fields.problem().isEmpty())
        dialog.setRemark(remark);
    else
        dialog.setProblem(fields.problem());
}

} // namespace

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
    dialog.form().addRow(
        plainLabel(tr("What should the cells of %1 become?").arg(quoted(terrains[removed].title())),
                   nullptr, true));
    dialog.form().addRow(box);
    return dialog.exec() == QDialog::Accepted ? std::optional(TerrainId(box->currentData().toInt()))
                                              : std::nullopt;
}

Reshaper askForSize(QWidget *parent, const Grid &grid)
{
    FormDialog dialog(tr("Resize Map"), tr("Resize"), parent);
    auto *fields = new ShapeFields(dialog.form(), &dialog);
    fields->showKind(false);
    const QButtonGroup *anchors = addAnchors(dialog);
    const auto check = [&] {
        showProblemOr(dialog, *fields,
                      tr("The anchored side stays where it is. New cells are plain ground."));
    };
    QObject::connect(fields, &ShapeFields::changed, &dialog, check);
    fields->setSize(grid.size());
    check();
    if (dialog.exec() != QDialog::Accepted || fields->plan().size == grid.size())
        return {};
    const QPoint anchor(anchors->checkedId() % 3, anchors->checkedId() / 3);
    return [size = fields->plan().size, anchor](const Project &project, Progress &progress) {
        return resized(project, size, anchor, progress);
    };
}

Reshaper askForShape(QWidget *parent, const Shape &shape)
{
    FormDialog dialog(tr("Convert Shape"), tr("Convert"), parent);
    auto *fields = new ShapeFields(dialog.form(), &dialog);
    const auto sample = [&] { return fields->plan().kind.create({2, 2}, fields->plan().options); };
    const auto check = [&] {
        if (sample()->grid())
            showProblemOr(dialog, *fields,
                          tr("Each new cell takes the terrain that lies under its centre. With too "
                             "few cells, thin walls and narrow gaps are lost."));
        else if (shape.grid())
            dialog.setRemark(
                tr("The cells are cut into triangles, whose vertices can then be moved."));
        else
            dialog.setProblem(tr("The map is a mesh already."));
    };
    const auto suggestSize = [&] {
        const ShapePtr tiling = sample();
        fields->showSize(tiling->grid() != nullptr);
        if (tiling->grid())
            fields->setSize(matchingSize(shape, *tiling->grid()));
    };
    QObject::connect(fields, &ShapeFields::kindChanged, &dialog, suggestSize);
    QObject::connect(fields, &ShapeFields::changed, &dialog, check);
    fields->setKind(shape.key() == SquareGrid::name ? TriangleGrid::name : SquareGrid::name);
    suggestSize();
    check();
    if (dialog.exec() != QDialog::Accepted)
        return {};
    if (!sample()->grid())
        return triangulated;
    return [plan = fields->plan()](const Project &project, Progress &progress) {
        return resampled(project, plan.create(), progress);
    };
}

std::optional<PictureOptions> askForPictureOptions(QWidget *parent, const Scene &scene,
                                                   bool animated)
{
    FormDialog dialog(animated ? tr("Export Animation") : tr("Export Picture"), tr("Export…"),
                      parent);
    auto *width = new NumberBox(PictureOptions::narrowest, PictureOptions::widest, 100,
                                tr("Width in pixels"));
    auto *seconds = new NumberBox(PictureOptions::shortest, PictureOptions::longest, 1,
                                  tr("Length in seconds"));
    dialog.form().addRow(tr("&Width, pixels"), width);
    dialog.form().addRow(tr("&Length, seconds"), seconds);
    dialog.form().setRowVisible(seconds, animated);
    // The scene does not outlive the first turn of the event loop, but its bounds do.
    QObject::connect(
        width, &NumberBox::valueChanged, &dialog,
        [&, bounds = scene.map.shape->bounds(), legend = scene.search != nullptr](double value) {
            try {
                const QSize size = pictureSize(bounds, int(value), legend);
                dialog.setRemark((animated
                                      ? tr("%1 × %2 pixels: the whole search, ending on the path.")
                                      : tr("%1 × %2 pixels: the whole map, at the current step."))
                                     .arg(size.width())
                                     .arg(size.height()));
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

QMessageBox::ButtonRole decide(QWidget *parent, const QString &question, const QString &detail,
                               const std::vector<Answer> &answers)
{
    QMessageBox box(parent);
    box.setWindowTitle(QStringLiteral("Pathsmith"));
    box.setTextFormat(Qt::PlainText);
    box.setText(question + QStringLiteral("\n\n") + detail);
    for (const Answer &answer : answers) {
        QPushButton *button = box.addButton(answer.text, answer.role);
        if (!box.defaultButton())
            box.setDefaultButton(button);
        box.setEscapeButton(button);
    }
    box.exec();
    return box.clickedButton() ? box.buttonRole(box.clickedButton()) : answers.back().role;
}

} // namespace pathsmith
