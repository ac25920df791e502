#pragma once

#include "solverlib/model/method.h"

#include <QDialog>

#include <functional>

class QFormLayout;

namespace triangulum {

/// A method's description, limits and parameters. The form is made from the method's declaration.
class OptionsDialog : public QDialog
{
    Q_OBJECT

public:
    OptionsDialog(const Method& method, const Settings& settings, QWidget* parent = nullptr);

    Settings settings() const;

    /// What a run from the window starts with.
    static Settings defaults(const Method& method);

private:
    /// Ties one widget to its part of the settings.
    struct Field {
        std::function<void(const Settings&)> show;
        std::function<void(Settings&)> read;
    };

    void addRow(const QString& id, const QString& name, const QString& help, QWidget* editor, Field field);
    void addLimits(const Method& method);
    void addParameter(const Parameter& parameter);
    void showSettings(const Settings& settings);

    QFormLayout* m_form;
    std::vector<Field> m_fields;
};

} // namespace triangulum
