#include "app/window/shell/method_picker.h"

#include "app/base/text.h"
#include "app/window/shell/options_dialog.h"
#include "app/window/widgets/messages.h"
#include "solverlib/methods/registry.h"

namespace triangulum {

MethodPicker::MethodPicker(QWidget* parent) : QComboBox(parent)
{
    setAccessibleName(tr("Method"));
    connect(this, &QComboBox::currentIndexChanged, this,
            [this] { setToolTip(plainToolTip(Text::ofSolver(method().purpose))); });
    for (const Method& each : methods()) {
        addItem(Text::ofSolver(each.name));
        setItemData(count() - 1, plainToolTip(Text::ofSolver(each.purpose)), Qt::ToolTipRole);
    }
}

const Method& MethodPicker::method() const
{
    return methods()[currentIndex()];
}

RunPlan MethodPicker::planFor(const Method& method) const
{
    const auto edited = m_edited.find(method.id);
    return edited == m_edited.end() ? OptionsDialog::defaults(method) : edited->second;
}

std::vector<RunPlan> MethodPicker::allPlans() const
{
    std::vector<RunPlan> plans;
    for (const Method& each : methods())
        plans.push_back(planFor(each));
    return plans;
}

void MethodPicker::editOptions()
{
    auto* dialog = new OptionsDialog(planFor(method()), window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, id = method().id] { m_edited[id] = dialog->plan(); });
    dialog->open();
}

} // namespace triangulum
