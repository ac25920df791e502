#pragma once

#include "app/study/runs/run_plan.h"

#include <QComboBox>

namespace triangulum {

/// The choice of method. It keeps the options that the user has set for each.
class MethodPicker : public QComboBox
{
    Q_OBJECT

public:
    explicit MethodPicker(QWidget* parent = nullptr);

    const Method& method() const;
    RunPlan planFor(const Method& method) const;
    std::vector<RunPlan> allPlans() const;

    void editOptions();

private:
    std::map<std::string_view, RunPlan> m_edited;
};

} // namespace triangulum
