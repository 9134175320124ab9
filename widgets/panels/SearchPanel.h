#pragma once

#include "core/live/SearchSetup.h"
#include "widgets/panels/SidebarPanel.h"

class QCheckBox;
class QGridLayout;
class QLabel;
class QTabBar;
class QToolButton;

namespace pathsmith {

/// The rules of movement and the search's settings, for the active side.
class SearchPanel : public SidebarPanel {
    Q_OBJECT

public:
    SearchPanel(const Document &document, SearchSetup &setup);

    /// While it is brief, only the choice of moves shows until More is unfolded.
    void setBrief(bool brief);

private:
    bool isUnfolded(Setting setting) const;
    void addWideRow(QWidget *widget);
    void addSetting(Setting setting);
    void addUnitBox();
    QLabel *addRow(const QString &name, QWidget *field);
    void addOption(QCheckBox *box, bool SearchOptions::*option);
    void assign(Setting setting, const QString &text);
    void setNumber(Setting setting, double shown);
    void showRadius(double cells);
    void refresh();
    void showSetting(Setting setting, const Settings &settings);

    const Document &m_document;
    SearchSetup &m_setup;
    /// Not a QFormLayout: in Qt 6.4 that loses its last rows once others have been hidden.
    QGridLayout *m_form;
    QTabBar *m_sides;
    QToolButton *m_more;
    QLabel *m_explanation;
    Setting m_explained = Setting::Algorithm; ///< The one last changed.
    std::map<Setting, QWidget *> m_fields;
    std::map<Setting, QLabel *> m_labels;
    QCheckBox *m_smooth;
    QCheckBox *m_nearest;
    bool m_isBrief = false;
};

} // namespace pathsmith
