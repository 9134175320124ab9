#include "widgets/dialogs/ReshapeDialogs.h"

#include "core/base/Worker.h"
#include "widgets/controls/Controls.h"
#include "widgets/dialogs/FormDialog.h"
#include "widgets/dialogs/ShapeFields.h"
#include "widgets/parts/MapPreview.h"

#include <QButtonGroup>
#include <QFormLayout>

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

/// Costs are counted in cells, so more cells across the same ground make every path dearer.
QString costWarning(const Project &project, const Grid &tiling, QSize size)
{
    const QRectF bounds = project.map.shape->bounds();
    const double scale = std::sqrt(size.width() * tiling.pitch().width() / bounds.width()
                                   * size.height() * tiling.pitch().height() / bounds.height());
    if (std::abs(scale - 1) < 0.1)
        return {};
    const bool bounded = std::ranges::any_of(project.routes, [](const Route &route) {
        return route.expect.minCost || route.expect.maxCost;
    });
    return tr("\n\nPaths will cost about %1 times as much.").arg(shortNumber(scale, 2))
           + (bounded ? tr(" The limits that routes expect stay as they are.") : QString());
}

/// A form that describes a shape, beside a picture of what the project would become.
class ReshapeDialog : public FormDialog {
public:
    ReshapeDialog(Project project, const QString &title, const QString &acceptText, QWidget *parent)
        : FormDialog(title, acceptText, parent), m_project(std::move(project))
    {
        addBeside(m_preview);
    }

    ShapeFields &fields() const { return *m_fields; }

    void offer(ProjectEdit projectEdit, const QString &remark)
    {
        if (!m_fields->problem().isEmpty()) {
            refuse(m_fields->problem());
            return;
        }
        m_projectEdit = std::move(projectEdit);
        setRemark(remark);
        m_preview->showWaiting();
        m_worker.run([projectEdit = m_projectEdit, project = m_project](
                         Progress &progress) { return projectEdit(project, progress).project; },
                     [this, remark](const Project &project) {
                         m_preview->showProject(project);
                         if (project.map.shape->editableMesh())
                             setRemark(remark + "\n\n" + project.map.shape->description() + u'.');
                     });
    }

    void refuse(const QString &problem)
    {
        m_worker.cancel();
        setProblem(problem);
        m_preview->showMessage({});
    }

    ProjectEdit ask() { return exec() == Accepted ? m_projectEdit : ProjectEdit(); }

private:
    Project m_project;
    ProjectEdit m_projectEdit;
    ShapeFields *m_fields = new ShapeFields(form(), this);
    MapPreview *m_preview = new MapPreview;
    Worker m_worker{std::bind_front(&ReshapeDialog::refuse, this)};
};

} // namespace

ProjectEdit askForSize(QWidget *parent, const Project &project)
{
    ReshapeDialog dialog(project, tr("Resize Map"), tr("Resize"), parent);
    ShapeFields &fields = dialog.fields();
    const QSize present = requireGrid(*project.map.shape).size();
    fields.showKind(false);
    fields.setSize(present);
    const QButtonGroup *anchors = addAnchors(dialog);
    const auto refresh = [&] {
        const QPoint anchor(anchors->checkedId() % 3, anchors->checkedId() / 3);
        dialog.offer(
            [size = fields.plan().size, anchor](const Project &source, Progress &progress) {
                return resized(source, size, anchor, progress);
            },
            tr("The anchored side stays where it is. New cells are plain ground."));
    };
    QObject::connect(&fields, &ShapeFields::changed, &dialog, refresh);
    QObject::connect(anchors, &QButtonGroup::idClicked, &dialog, refresh);
    refresh();
    const ProjectEdit projectEdit = dialog.ask();
    return fields.plan().size == present ? ProjectEdit() : projectEdit;
}

ProjectEdit askForShape(QWidget *parent, const Project &project)
{
    ReshapeDialog dialog(project, tr("Convert Shape"), tr("Convert"), parent);
    ShapeFields &fields = dialog.fields();
    const ShapePtr shape = project.map.shape;

    const auto refresh = [&] {
        const ShapePtr sample = fields.plan().sample();
        if (const Grid *tiling = sample->grid())
            dialog.offer(
                [plan = fields.plan()](const Project &source, Progress &progress) {
                    return resampled(source, plan.create(), progress);
                },
                tr("Each new cell takes the terrain that lies under its centre. With too few "
                   "cells, thin walls and narrow gaps are lost.")
                    + costWarning(project, *tiling, fields.plan().size));
        else if (!shape->editableMesh())
            dialog.offer(meshed, tr("The open ground is cut into as few triangles as its outlines "
                                    "need. Walls become holes, and paths go at any angle."));
        else
            dialog.refuse(tr("The map is a mesh already."));
    };
    const auto suggestSize = [&] {
        const ShapePtr sample = fields.plan().sample();
        const Grid *tiling = sample->grid();
        fields.showSize(tiling != nullptr);
        fields.setSize(tiling ? matchingSize(*shape, *tiling) : QSize(1, 1));
    };
    fields.setKind(shape->fitsSquareTiles() ? TriangleGrid::name : SquareGrid::name);
    suggestSize();
    QObject::connect(&fields, &ShapeFields::kindChanged, &dialog, suggestSize);
    QObject::connect(&fields, &ShapeFields::changed, &dialog, refresh);
    refresh();
    return dialog.ask();
}

} // namespace pathsmith
