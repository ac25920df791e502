#pragma once

#include "app/study/runs/run_plan.h"

#include <QDialog>

#include <functional>

class QFormLayout;
class QSpinBox;

namespace triangulum {

/// A method's description, limits and parameters. The form is made from the method's declaration.
class OptionsDialog : public QDialog
{
    Q_OBJECT

public:
    explicit OptionsDialog(const RunPlan& plan, QWidget* parent = nullptr);

    RunPlan plan() const;

    /// What a run from the window starts with.
    static RunPlan defaults(const Method& method);

private:
    /// Ties one widget to its part of the settings.
    struct Field {
        std::function<void(const Settings&)> show;
        std::function<void(Settings&)> read;
    };

    void addRow(const QString& id, const QString& name, const QString& help, QWidget* editor, Field field);
    void addLimits(const Method& method);
    void addParameter(const Parameter& parameter);
    void showPlan(const RunPlan& plan);

    const Method& m_method;
    QFormLayout* m_form;
    QSpinBox* m_seeds = nullptr;
    std::vector<Field> m_fields;
};

} // namespace triangulum
