#include "widgets/panels/AnswerBar.h"

#include "widgets/controls/Actions.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pathsmith {

AnswerBar::AnswerBar(AnswerCheck &check)
{
    setObjectName("answerBar");
    QLabel *mark = plainLabel();
    QLabel *finding = wrappingLabel({});
    QLabel *reading = plainLabel({}, "small");
    auto *adopt = new QPushButton(tr("Use This Rule"));
    finding->setObjectName("answerFinding");
    finding->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // With room for two lines, the map stays put as the verdict follows a stroke.
    finding->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
    finding->setAlignment(Qt::AlignTop);
    reading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    adopt->setObjectName("adoptRule");
    adopt->setToolTip(tr("That is no mistake, only another rule. Give this map the same one"));
    adopt->setFocusPolicy(Qt::TabFocus);
    auto *words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(finding);
    words->addWidget(reading);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(14, 8, 8, 6);
    row->setSpacing(8);
    row->addWidget(mark, 0, Qt::AlignTop);
    row->addLayout(words, 1);
    row->addWidget(adopt, 0, Qt::AlignTop);
    row->addWidget(
        actionButton(makeAction(this, {"close", tr("Close"), tr("Stop checking this answer")},
                                [&check] { check.end(); })),
        0, Qt::AlignTop);
    hide();

    connect(adopt, &QPushButton::clicked, &check, &AnswerCheck::adoptRule);
    connect(&check, &AnswerCheck::changed, this, [=, this, &check] {
        const Verdict *verdict = check.verdict();
        const ThemeColors colors = ThemeColors::of(palette());
        const bool isRight = verdict && verdict->isRight();
        const bool isPending = !verdict && check.failure().isEmpty();
        mark->setPixmap(
            (isPending ? themedIcon("pending", colors.muted)
                       : themedIcon(isRight ? "pass" : "fail", isRight ? colors.good : colors.bad))
                .pixmap(16));
        finding->setText(verdict ? verdict->finding() + u' ' + verdict->diagnosis()
                                 : (isPending ? tr("Checking…") : check.failure()));
        reading->setText(verdict ? verdict->readingText() : QString());
        adopt->setVisible(check.hasRuleToOffer());
        setVisible(check.isActive());
    });
}

} // namespace pathsmith
