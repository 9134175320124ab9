#include "core/live/AnswerCheck.h"

#include "core/io/Files.h"

#include <QFileInfo>

namespace pathsmith {

AnswerCheck::AnswerCheck(Document &document, SearchSetup &setup, Player &player)
    : m_document(document), m_setup(setup), m_player(player)
{
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.replaced)
            end();
        else if (change.touchesProject())
            judge();
    });
    connect(&setup, &SearchSetup::routeSelected, this, &AnswerCheck::judge);
    connect(&setup, &SearchSetup::changed, this, [this] {
        if (m_setup.unit(Side::A) != m_unit)
            judge();
    });
    connect(&m_watch, &FileWatch::changed, this, [this] {
        m_isNew = true;
        judge();
    });
}

void AnswerCheck::begin(const QByteArray &text, const QString &path)
{
    m_isActive = m_isNew = true;
    m_text = text;
    m_path = path;
    m_verdict.reset();
    m_failure.clear();
    m_watch.watch(path.isEmpty() ? QStringList() : QStringList(path));
    judge();
    emit changed();
}

void AnswerCheck::end()
{
    if (!std::exchange(m_isActive, false))
        return;
    m_worker.cancel();
    m_watch.watch({});
    m_verdict.reset();
    stopPlaying();
    emit changed();
}

void AnswerCheck::judge()
{
    if (!m_isActive)
        return;
    const Project &project = m_document.project();
    m_unit = m_setup.unit(Side::A);
    m_worker.run(
        [problem = m_setup.problem(Side::A).value_or(
             Problem::of(project, project.settings, {}, m_setup.unit(Side::A))),
         text = m_text, path = m_path](Progress &progress) {
            return withErrorContext(
                path.isEmpty() ? tr("Your answer") : QFileInfo(path).fileName(), [&] {
                    return verifyAnswer(problem, path.isEmpty() ? text : readFile(path), {},
                                        progress);
                });
        },
        [this](Verdict verdict) { accept(std::move(verdict)); });
}

void AnswerCheck::accept(Verdict verdict)
{
    const Grid &grid = requireGrid(m_document.shape());
    if (!m_setup.route() && m_isNew) {
        // The answer is judged again after this edit.
        m_document.edit(tr("Add route"), [&](Project &project) {
            project.routes = {Route::between(grid.placeOf(verdict.stops.front()),
                                             grid.placeOf(verdict.stops.back()))};
        });
        return;
    }
    const bool isPath = verdict.kind == AnswerKind::Path;
    m_drawn = {
        std::make_shared<const Polyline>(isPath ? centresOf(grid, verdict.cells) : Polyline()),
        QColor(ink::focus), SecondaryPath::Kind::Answer};
    // An explored cell has its numbers in the middle.
    if (verdict.fault)
        m_drawn.fault = grid.centreAt(verdict.fault->position)
                        + (isPath ? QPointF() : QPointF(0.34, -0.34) * grid.cellSize());
    m_verdict = std::move(verdict);
    m_failure.clear();
    if (isPath)
        stopPlaying();
    else
        playBesideOurs();
    m_isNew = false;
    emit changed();
}

void AnswerCheck::playBesideOurs()
{
    const std::optional<AnswerFault> &fault = m_verdict->fault;
    const std::span<const CellId> cells = m_verdict->cells;
    const std::size_t right =
        !fault ? cells.size() : fault->index + (fault->kind == FaultKind::StoppedEarly ? 1 : 0);
    const auto firstOf = [&](std::size_t count, const QString &sentence) {
        const auto head = cells.first(std::min(count, cells.size()));
        return std::make_shared<const GivenOrder>(GivenOrder{{head.begin(), head.end()}, sentence});
    };
    if (!m_setAside)
        m_setAside = {m_setup.options().compare, m_setup.settings(Side::B), m_setup.unit(Side::B)};
    if (m_isNew)
        m_setup.change([](SearchOptions &options) { options.compare = true; });
    m_setup.setSettings(Side::B, m_setup.settings(Side::A), {});
    m_setup.chooseUnit(Side::B, m_setup.unit(Side::A));
    m_setup.setOrders(
        {firstOf(right, {}), firstOf(right + 1, fault ? fault->sentence : QString())});
    m_player.setBreakpoint(fault ? std::optional(Step(fault->index + 1)) : std::nullopt);
    if (m_isNew)
        m_player.playWhenReady();
}

void AnswerCheck::stopPlaying()
{
    const std::optional<Comparison> before = std::exchange(m_setAside, std::nullopt);
    if (!before)
        return;
    m_player.setBreakpoint({});
    m_setup.setSettings(Side::B, before->settings, {});
    m_setup.chooseUnit(Side::B, before->unit);
    m_setup.change(
        [&](SearchOptions &options) { options.compare = options.compare && before->isOn; });
}

void AnswerCheck::onFailed(const QString &message)
{
    m_verdict.reset();
    m_failure = message;
    stopPlaying();
    emit changed();
}

bool AnswerCheck::hasRuleToOffer() const
{
    return m_verdict && m_verdict->isOnlyAnotherRule();
}

void AnswerCheck::adoptRule()
{
    if (!hasRuleToOffer())
        return;
    m_document.edit(tr("Change the rules"), [cause = m_verdict->causes.front()](Project &project) {
        for (const Mistake &mistake : cause)
            mistake.applyTo(project.map, project.settings);
    });
}

void AnswerCheck::addTo(Scene &scene, Side side) const
{
    if (!m_verdict)
        return;
    const bool isPath = m_verdict->kind == AnswerKind::Path;
    if (isPath || (side == Side::B && scene.isSearchOver()))
        scene.secondaryPaths.push_back(m_drawn);
    // Two paths are compared best on a clear map.
    if (isPath && scene.isSearchOver()) {
        scene.hidesSearch = true;
        scene.dimsUnexplored = false;
    }
}

} // namespace pathsmith
