#pragma once

#include "widgets/tools/Toolbox.h"

namespace pathsmith {

/// Where the user has come to look, as in a lesson, a click should inspect and not paint. This puts
/// the pan tool in hand, and gives the earlier tool back unless the user has chosen another.
class InspectMode : public QObject {
public:
    enum class Reason : std::uint8_t { Lesson, Presentation, Comparison, Level };

    InspectMode(Toolbox &toolbox, const Brush &brush);

    /// It begins anew whenever a reason comes to hold, and ends with the last of them.
    void set(Reason reason, bool holds);

private:
    void end();

    Toolbox &m_toolbox;
    std::array<bool, 4> m_reasons = {};
    Tool *m_earlier = nullptr; ///< Null unless it is this class that chose the tool in hand.
};

} // namespace pathsmith
