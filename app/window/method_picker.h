#pragma once

#include "solverlib/model/method.h"

#include <QComboBox>

namespace triangulum {

/// The choice of method. It keeps the options that the user has set for each.
class MethodPicker : public QComboBox
{
    Q_OBJECT

public:
    explicit MethodPicker(QWidget* parent = nullptr);

    const Method& method() const;
    Settings settingsFor(const Method& method) const;

    void editOptions();

private:
    std::map<std::string_view, Settings> m_edited;
};

} // namespace triangulum
