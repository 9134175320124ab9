#include "tests/support/MenuEffects.h"

#include "app/Lessons.h"
#include "app/files/RecentFiles.h"
#include "core/io/Files.h"
#include "widgets/controls/Theme.h"
#include "widgets/dialogs/ManualWindow.h"
#include "widgets/dialogs/ShortcutsDialog.h"
#include "widgets/parts/TerrainList.h"

#include <QApplication>
#include <QClipboard>
#include <QColorDialog>
#include <QInputDialog>
#include <QLineEdit>
#include <QTextBrowser>

namespace pathsmith {

namespace {

using Effects = std::map<QString, Effect>;

void expectAccept(Driver &user)
{
    user.expectDialog([](QDialog &dialog) { dialog.accept(); });
}

void expectTyping(Driver &user, const QString &field, const QString &text)
{
    user.expectDialog(
        [=](QDialog &dialog) { Driver::type(*dialog.findChild<QWidget *>(field), text); });
}

template <class Window> QList<const Window *> windowsOnShow()
{
    QList<const Window *> windows;
    for (const QWidget *widget : QApplication::topLevelWidgets()) {
        if (const auto *window = qobject_cast<const Window *>(widget);
            window && window->isVisible())
            windows << window;
    }
    return windows;
}

Effects fileEffects(Driver &user, const Folder &folder)
{
    const auto titled = [&](const QString &title) {
        return [&user, title] { return user.document().title() == title; };
    };
    const auto writes = [&](const QString &name, const QString &before = {},
                            const QString &after = {}) {
        const QString path = folder.filePath(name);
        return Effect{[path] { return QFileInfo(path).size() > 0; },
                      [=, &user] {
                          if (!before.isEmpty())
                              expectTyping(user, before, "64");
                          user.expectFileDialog(path);
                          if (!after.isEmpty())
                              user.expectQuestion(after);
                      }};
    };
    const QString saved = folder.filePath("saved.pathsmith");
    const Effect closes = {[&] { return !user.window().isVisible(); }};
    Effects effects = {
        {"new", {titled("Untitled"), [&] { expectAccept(user); }}},
        {"newFromClipboard",
         {[&] { return costsOf(user.map()).startsWith("2 3/4 #"); }, [&] { expectAccept(user); }}},
        {"newWindow", {[] { return windowsOnShow<MainWindow>().size() == 2; }}},
        {"open",
         {titled("v1-hex.pathsmith"), [&] { user.expectFileDialog(fixture("v1-hex.pathsmith")); }}},
        {"openFolder", {titled("town"), [&] { user.expectFileDialog(fixture("faults/town")); }}},
        {"import",
         {titled("yard.map"),
          [&] {
              user.expectFileDialog(fixture("yard.map"));
              expectAccept(user);
          }}},
        {"recentFile", {titled("v1-square.pathsmith")}},
        {"clearRecent", {[] { return recentFiles().isEmpty(); }}},
        {"save",
         {[saved] { return QFileInfo::exists(saved); },
          [&user, saved] { user.document().markSaved(saved, {}, user.document().historyId()); }}},
        {"saveAs", writes("copy.pathsmith")},
        {"exportMap", writes("map.obj", {}, "Export")},
        {"exportPicture", writes("step.svg", "pictureWidth")},
        {"exportAnimation", writes("search.gif", "pictureWidth")},
        {"exportWorksheet",
         {[path = folder.filePath("sheet.pdf")] {
              return QFileInfo::exists(path) && readFile(path).count("/Subtype /Image") == 1;
          },
          [&user, path = folder.filePath("sheet.pdf")] {
              user.trigger("first-steps");
              user.expectQuestion("Without Key");
              user.expectFileDialog(path);
          }}},
        {"exportTraps", writes("traps.json")},
        {"exportClassWorksheets",
         {[path = folder.filePath("class.pdf")] {
              return QFileInfo::exists(path) && readFile(path).count("/Subtype /Image") == 4;
          },
          [&user, path = folder.filePath("class.pdf")] {
              user.expectDialog([](QDialog &dialog) {
                  static_cast<QInputDialog &>(dialog).setIntValue(2);
                  dialog.accept();
              });
              user.expectFileDialog(path);
          }}},
        {"exportPath", writes("path.json")},
        {"exportTrace", writes("search.trace.json")},
        {"closeWindow", closes},
        {"quit", closes},
    };
    for (const Sample &sample : samples())
        effects[sample.key] = {titled(sample.title)};
    for (const Lesson &lesson : lessons())
        effects[QStringLiteral("lesson-") + lesson.key] = {
            [&user, &lesson] { return user.text("lessonText") == lesson.question; }};
    return effects;
}

Effects editEffects(Driver &user)
{
    const auto noWall = [&] { return user.count(standard::wall) == 0; };
    const auto copied = [] {
        return !QApplication::clipboard()->text().contains(u',')
               && QApplication::clipboard()->text().count(u'#') == 1;
    };
    const auto wallNear = [&](QPointF share) {
        return [&user, share] {
            const qsizetype wall = user.map().cells.indexOf(standard::wall);
            const QPointF there = user.shape().centre(user.cellAt(share.x(), share.y()));
            return wall >= 0
                   && norm(user.shape().centre(CellId(wall)) - there) < 3 * user.shape().cellSize();
        };
    };
    return {
        {"undo", {[=] { return !noWall(); }, [&] { user.trigger("clear"); }}},
        {"redo",
         {noWall,
          [&] {
              user.trigger("clear");
              user.trigger("undo");
          }}},
        {"cut", {[=] { return copied() && noWall(); }}},
        {"copy", {[=] { return copied() && !noWall(); }}},
        {"paste",
         {[&] {
              return user.toolbox().current().isPending()
                     && user.preview().isShown() == user.shape().isRegular();
          },
          [&] { expectAccept(user); }}},
        {"delete", {[=] { return !copied() && noWall(); }}},
        {"flipAcross", {wallNear({0.4, 0.1})}},
        {"flipDown", {wallNear({0.1, 0.4})}},
        {"selectAll", {[&] { return user.document().selection() == user.shape().allCells(); }}},
        {"selectNone", {[&] { return user.document().selection().isEmpty(); }}},
        {"copyPath", {[] { return QApplication::clipboard()->text().startsWith("step\t"); }}},
        {"clear", {noWall}},
    };
}

Effects mapEffects(Driver &user)
{
    const auto grass = [&]() -> const Terrain & { return user.map().terrains[standard::grass]; };
    const auto route = [&]() -> const Route & { return user.project().routes[0]; };
    const auto typing = [&](const QString &text) {
        return [&user, text] {
            const auto *field = user.find("terrainList").findChild<QLineEdit *>();
            return field && field->isVisible() && field->text() == text;
        };
    };
    const auto grassAt = [&](std::size_t row) {
        return [&user, row] { return user.map().terrains[row].name == u"Grass"; };
    };
    return {
        {"generate",
         {[&] { return user.count(standard::grass) + 1 < user.map().cells.size(); },
          [&] { expectAccept(user); }}},
        {"resize",
         {[&] { return user.shape().rowLength() == 13; },
          [&] { expectTyping(user, "columns", "13"); }}},
        {"crop", {[&] { return user.shape().cellCount() < 200; }}},
        {"convert",
         {[&] { return user.document().history().undoText() == u"Convert shape"; },
          [&] { expectAccept(user); }}},
        {"addUnit",
         {[&] { return user.project().units.size() == 1; }, [&] { expectAccept(user); }}},
        {"addTerrain", {[&] { return user.map().terrains.size() == 7; }}},
        {"removeTerrain", {[=] { return grass().name != u"Grass"; }, [&] { expectAccept(user); }}},
        {"renameTerrain", {typing("Grass")}},
        {"recolourTerrain",
         {[=] { return grass().color == Qt::red; },
          [&] {
              user.expectDialog([](QDialog &dialog) {
                  static_cast<QColorDialog &>(dialog).setCurrentColor(Qt::red);
                  dialog.accept();
              });
          }}},
        {"terrainCost", {typing("1")}},
        {"terrainBlocked", {[=] { return grass().blocked; }}},
        {"terrainUp", {grassAt(0)}},
        {"terrainDown", {grassAt(2)}},
        {"addRoute",
         {[&] { return user.project().routes.size() == 3 && user.setup().routeIndex() == 2; }}},
        {"removeRoute", {[=] { return route().name == u"Second"; }}},
        {"editRoute",
         {[=] { return route().expect.maxCost == 90; },
          [&] { expectTyping(user, "greatest", "90"); }}},
        {"duplicateRoute", {[&] { return user.project().routes[1].name == u"First (copy)"; }}},
        {"reverseRoute", {[=] { return route().stops.front().x > route().stops.back().x; }}},
        {"clearVia", {[=] { return route().stops.size() == 2; }}},
        {"allRoutes", {[&] {
             return std::ranges::count(user.scene().secondaryPaths, SecondaryPath::Kind::Route,
                                       &SecondaryPath::kind)
                    == 1;
         }}},
        {"range", {[&] { return user.scene().reach && user.scene().reach->budget; }}},
        {"guardRoutes", {[&] { return user.project().guardRoutes; }}},
    };
}

Effects toolEffects(Driver &user)
{
    const auto cursorGoes = [&](QPointF direction) {
        const auto from = std::make_shared<QPointF>();
        const auto now = [&user] { return user.shape().centre(user.inspection().hovered()); };
        return Effect{[=] { return QPointF::dotProduct(now() - *from, direction) > 0; },
                      [=, &user] {
                          user.trigger("cursorLeft");
                          *from = now();
                      }};
    };
    const auto paints = [&](TerrainId terrain) {
        return Effect{
            [&user, terrain] { return user.map().cells[user.inspection().hovered()] == terrain; },
            [&user] {
                user.document().select({});
                user.key(Qt::Key_3);
                user.click(user.inspection().hovered());
                user.key(Qt::Key_5);
                user.trigger("cursorLeft");
            }};
    };
    Effects effects = {
        {"spareBlocked", {[&] { return user.brush().sparesBlocked(); }}},
        {"ellipse", {[&] { return user.toolbox().tool<FigureTool>().figure == Figure::Ellipse; }}},
        {"filled", {[&] { return user.toolbox().tool<FigureTool>().filled; }}},
        {"smallerBrush", {[&] { return user.brush().size() == 2; }}},
        {"largerBrush", {[&] { return user.brush().size() == 4; }}},
        {"cursorLeft", cursorGoes({-1, 0})},
        {"cursorRight", cursorGoes({1, 0})},
        {"cursorUp", cursorGoes({0, -1})},
        {"cursorDown", cursorGoes({0, 1})},
        {"applyTool", paints(standard::water)},
        {"applyOther", paints(standard::grass)},
    };
    for (const std::unique_ptr<Tool> &tool : user.toolbox().tools())
        effects[tool->action().name] = {
            [&] { return &user.toolbox().current() == tool.get(); },
            [&] { user.trigger(tool->action().name == u"pan" ? "brush" : "pan"); }};
    for (const QString &key : keysOf<OutlineForm>())
        effects["outline-" + key] = {
            [&user, key] { return keyOf(user.toolbox().tool<OutlineTool>().form) == key; },
            [&user, key] {
                user.trigger(key == u"stroke" ? "outline-polygon" : "outline-stroke");
            }};
    for (int row = 0; row < 6; ++row)
        effects[QStringLiteral("terrain%1").arg(row + 1)] = {
            [&user, row] { return user.brush().terrain() == row; },
            [&user, row] { user.brush().setTerrain(5 - row); }};
    return effects;
}

Effects searchEffects(Driver &user)
{
    Player &player = user.player();
    const auto atStep = [&](Step step) {
        return Effect{[&player, step] { return player.step() == step && !player.isPlaying(); }};
    };
    const auto wallInTheGoal = [&] {
        user.document().edit("Wall", [](Project &project) {
            project.map.cells[project.map.shape->cellOf(project.routes[0].stops.back())] =
                standard::wall;
        });
    };
    Effects effects = {
        {"play", {[&] { return player.isPlaying() && player.step() >= 5; }}},
        {"first", atStep(0)},
        {"back", atStep(4)},
        {"forward", atStep(6)},
        {"finerForward", {[&] { return player.step() == 5 && player.part() == 1; }}},
        {"finerBack", {[&] { return player.step() == 4 && player.part() > 1; }}},
        {"last", {[&] { return player.step() == player.stepCount(); }}},
        {"restart",
         {[&] { return player.isPlaying() && player.step() < 5; },
          [&] { player.setSpeedIndex(0); }}},
        {"pin", {[&] { return user.inspection().pinned() == user.inspection().hovered(); }}},
        {"runTo",
         {[&] { return player.step() == 3; },
          [&] { user.inspection().pin(user.solution().trace->cells()->cellAt(3)); }}},
        {"smooth", {[&] { return user.solution().line.has_value(); }}},
        {"nearest",
         {[&] { return user.solution().result.status == Status::Partial; }, wallInTheGoal}},
        {"betterPath", {[&] { return !user.viewSettings().options().betterPath; }}},
        {"compare", {[&] { return user.find("secondMapView").isVisible(); }}},
        {"checkAnswer",
         {[&] { return !user.text("answerFinding").isEmpty(); },
          [&] { user.expectQuestion("Check It"); }}},
        {"walk", {[&] { return !user.scene().walkers.empty(); }}},
        {"searchAgain",
         {[&] { return user.live().session().search() != nullptr; },
          [&] {
              user.setup().change([](SearchOptions &options) { options.nearest = true; });
              user.live().session().cancel();
          }}},
        {"cancel", {[&] { return user.document().selection().isEmpty(); }}},
    };
    for (int speed = 0; speed < std::ssize(Player::speeds()); ++speed)
        effects[QStringLiteral("speed%1").arg(speed)] = {
            [&player, speed] { return player.speedIndex() == speed; },
            [&player, speed] { player.setSpeedIndex(speed == 0 ? 1 : 0); }};
    return effects;
}

Effects viewEffects(Driver &user)
{
    const auto zooms = [&](double to) {
        return Effect{[&user, to] { return std::abs(user.camera().zoom() - to) < 1e-9; },
                      [&user] { user.camera().setZoom(3); }};
    };
    const auto reads = [](const QString &words) {
        return Effect{[words] {
            const QList<const ManualWindow *> manuals = windowsOnShow<ManualWindow>();
            return !manuals.isEmpty()
                   && manuals[0]->findChild<QTextBrowser *>()->toPlainText().startsWith(words);
        }};
    };
    const auto isDark = [] { return QApplication::palette().window().color().lightness() < 100; };
    const Effect lightens = {[=] { return !isDark(); }, [] { saveTheme(Theme::Dark); }};
    Effects effects = {
        {"zoomIn", zooms(4.5)},
        {"zoomOut", zooms(2)},
        {"resetZoom", zooms(1)},
        {"fit",
         {[&] { return user.camera().viewport().visible().contains(user.shape().bounds()); },
          [&] { user.camera().setZoom(5); }}},
        {"nextOverlay",
         {[&] { return user.viewSettings().options().overlay == OverlayKind::PathOnly; }}},
        {"gridLines", {[&] { return !user.scene().options.gridLines; }}},
        {"rulers", {[&] { return !user.scene().options.rulers; }}},
        {"present", {[&] { return !user.find("toolBar").isVisible(); }}},
        {"motion", {[&] { return !user.scene().options.motion; }}},
        {"findCommand",
         {[&] { return user.scene().options.graph; },
          [&] { expectTyping(user, "commandWords", "graph"); }}},
        {"costs", {[&] { return user.scene().options.costs; }}},
        {"graph", {[&] { return user.scene().options.graph; }}},
        {"timesTen", {[&] { return user.scene().options.numbers.timesTen; }}},
        {"theme-system", lightens},
        {"theme-light", lightens},
        {"theme-dark", {isDark}},
        {"layout-design", {[&] { return user.find("routePanel").isVisible(); }}},
        {"layout-explain",
         {[&] { return !user.find("routePanel").isVisible(); },
          [&] { user.trigger("layout-design"); }}},
        {"resetLayout",
         {[&] { return user.scene().options.gridLines; }, [&] { user.trigger("gridLines"); }}},
        {"manualGuide", reads("User guide")},
        {"manualTour", reads("A tour of A*")},
        {"shortcuts", {[&] { return user.window().findChild<ShortcutsDialog *>() != nullptr; }}},
        {"about", {[&] { return user.message().contains("MIT licence"); }}},
    };
    for (const QString panel : {"routePanel", "historyPanel", "overviewPanel"})
        effects["show-" + panel] = {[&user, panel] { return user.find(panel).isVisible(); }};
    for (const QString panel : {"terrainPanel", "searchPanel", "resultPanel", "inspectPanel"})
        effects["show-" + panel] = {[&user, panel] { return !user.find(panel).isVisible(); }};
    for (const QString &key : keysOf<OverlayKind>())
        effects["overlay-" + key] = {
            [&user, key] { return keyOf(user.viewSettings().options().overlay) == key; },
            [&user, key] { user.trigger(key == u"search" ? "nextOverlay" : "overlay-search"); }};
    return effects;
}

} // namespace

Project menuTrialProject(const QString &kind)
{
    Project project =
        Project::of(Map::blank(makeShape(kind, kind == u"mesh" ? QSize(16, 12) : QSize(24, 16))));
    const Shape &shape = *project.map.shape;
    const auto cellAt = [&](double across, double down) {
        return shape.cellAt({across * shape.bounds().width(), down * shape.bounds().height()});
    };
    project.map.cells[cellAt(0.1, 0.1)] = standard::wall;
    project.routes = {
        Route::between(shape.placeOf(cellAt(0.1, 0.9)), shape.placeOf(cellAt(0.5, 0.8)), "First"),
        Route::between(shape.placeOf(cellAt(0.6, 0.1)), shape.placeOf(cellAt(0.9, 0.6)), "Second")};
    project.routes[0].stops.push_back(shape.placeOf(cellAt(0.9, 0.9)));
    return project;
}

std::map<QString, Effect> menuEffects(Driver &user, const Folder &folder)
{
    Effects all;
    for (Effects some : {fileEffects(user, folder), editEffects(user), mapEffects(user),
                         toolEffects(user), searchEffects(user), viewEffects(user)})
        all.merge(some);
    return all;
}

} // namespace pathsmith
