#pragma once

#include "app/gui/work/model_shelf.h"

#include <QComboBox>

namespace covaria::gui {

/// Chooses among a shelf's models. Until the user has chosen, it takes the first.
class ModelChooser : public QComboBox {
    Q_OBJECT

public:
    explicit ModelChooser(ModelShelf& shelf);

    const ModelShelf::Entry& chosen() const { return chosen_; }
    void choose(const QString& name);

signals:
    void modelChanged();

private:
    void refresh();
    void browse();

    ModelShelf& shelf_;
    QString wanted_;
    ModelShelf::Entry chosen_;
};

}  // namespace covaria::gui
