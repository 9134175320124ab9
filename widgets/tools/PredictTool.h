#pragma once

#include "core/live/LiveSearch.h"
#include "widgets/editor/Messages.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Pauses the search, and asks the learner to click the cell that it takes next.
class PredictTool : public Tool {
public:
    PredictTool(Document &document, const LiveSearch &live, const ViewSettings &viewSettings,
                Player &player, Messages &messages)
        : Tool(document), m_live(live), m_viewSettings(viewSettings), m_player(player),
          m_messages(messages)
    {}

    ActionSpec action() const override;
    QString hint() const override;
    bool isOnToolbar(const Project & /*project*/) const override { return false; }
    bool claims(const Pointer & /*pointer*/) const override { return true; }
    Qt::CursorShape cursor() const override { return Qt::PointingHandCursor; }
    void begin() override;
    void press(const Pointer &pointer) override;

private:
    const LiveSearch &m_live;
    const ViewSettings &m_viewSettings;
    Player &m_player;
    Messages &m_messages;
    int m_right = 0;
    int m_guesses = 0;
};

} // namespace pathsmith
