#pragma once

#include "core/live/SearchSetup.h"
#include "widgets/tools/Tool.h"

namespace pathsmith {

/// Places the start and the goal. With Shift, it adds and removes goals.
class RouteTool : public Tool {
public:
    RouteTool(Document &document, const SearchSetup &setup) : Tool(document), m_setup(setup) {}

    ActionSpec action() const override;
    QString hint() const override;
    bool grabsPath() const override { return true; }
    bool claims(const Pointer &pointer) const override
    {
        return pointer.modifiers.testFlag(Qt::ShiftModifier) && m_setup.route();
    }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer & /*pointer*/) override { m_edit.commit(); }
    void cancel() override { m_edit.drop(); }

private:
    void toggleGoal(const Pointer &pointer);

    const SearchSetup &m_setup;
    Edit m_edit;
    bool m_placesGoal = false;
    bool m_togglesGoal = false;
    std::optional<Place> m_lone; ///< Where both ends were before the last single click.
};

} // namespace pathsmith
