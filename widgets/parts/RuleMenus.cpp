#include "widgets/parts/RuleMenus.h"

#include "core/level/AvailableSelectors.h"
#include "widgets/controls/Controls.h"
#include "widgets/parts/Swatch.h"

#include <QPainter>

namespace pathsmith {

void addTerrainChoices(Menu *menu, const Terrains &terrains,
                       const std::function<void(std::optional<TerrainId>)> &choose)
{
    for (TerrainId id = 0; const Terrain &terrain : terrains) {
        const QString cost =
            terrain.blocked ? tr("blocked") : tr("cost %1").arg(shortNumber(terrain.cost));
        QAction *action =
            menu->add({"ruleTerrain", plainMenuText(terrain.title().simplified()) + u'\t' + cost,
                       tr("Give these cells this terrain")},
                      [choose, id] { choose(id); });
        action->setIcon(swatchIcon(terrain));
        action->setIconVisibleInMenu(true);
        ++id;
    }
    menu->addSeparator();
    if (std::ranges::none_of(terrains, &Terrain::blocked))
        menu->add({"ruleNewWall", tr("&Wall") + u'\t' + tr("blocked"), tr("Block these cells")},
                  [choose] { choose(noTerrain); });
    menu->add({"ruleNewTerrain", tr("&New Terrain"), tr("Give these cells a terrain of their own")},
              [choose] { choose(std::nullopt); });
}

void popUpNewRules(RuleEdits &edits, const QStringList &selectors, QWidget *parent, QPoint at)
{
    if (selectors.isEmpty())
        return;
    auto *menu = new Menu({}, parent);
    menu->setObjectName("newRules");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QString &selector : selectors.mid(0, mostNewRules)) {
        if (selector.startsWith(u"link:") || selector.startsWith(u"door:")) {
            QAction *action = menu->add({"ruleLink", plainMenuText(selector),
                                         selector.startsWith(u"link:")
                                             ? tr("Link each object to the one that it refers to")
                                             : tr("Make doors of the objects with this property")},
                                        [&edits, selector] { edits.add(selector, {}); });
            QObject::connect(action, &QAction::hovered, menu,
                             [&edits, selector] { edits.lightUp(selector); });
            continue;
        }
        Menu *terrains = menu->addSubmenu(
            plainMenuText(menu->fontMetrics().elidedText(selector, Qt::ElideMiddle, 320)));
        terrains->setIcon(ruleIcon(*edits.level(), selector));
        addTerrainChoices(
            terrains, edits.document().map().terrains,
            [&edits, selector](std::optional<TerrainId> terrain) { edits.add(selector, terrain); });
        QObject::connect(terrains->menuAction(), &QAction::hovered, menu,
                         [&edits, selector] { edits.lightUp(selector); });
    }
    QObject::connect(menu, &QMenu::aboutToHide, menu, [&edits] { edits.lightUp({}); });
    menu->popup(at);
}

QIcon ruleIcon(const Level &level, const QString &selector)
{
    constexpr int side = 64;
    const QImage image = thumbnailOf(level, selector);
    if (image.isNull())
        return {};
    // Pixel art stays crisp.
    const QImage scaled =
        image.scaled(side, side, Qt::KeepAspectRatio,
                     std::max(image.width(), image.height()) > side ? Qt::SmoothTransformation
                                                                    : Qt::FastTransformation);
    QPixmap square(side, side);
    square.fill(Qt::transparent);
    QPainter(&square).drawImage((side - scaled.width()) / 2, (side - scaled.height()) / 2, scaled);
    return square;
}

} // namespace pathsmith
