// Holds 100.00 and captures 60.00, with Temporal's own SDK. With `npm start` running: go run .
package main

import (
	"context"
	"crypto/rand"
	"fmt"
	"log"
	"os"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/sdk/client"
)

type Split struct {
	Account string `json:"account"`
	Amount  string `json:"amount"`
}

// A nil pointer or slice is sent as null, which counts as absent.
type Hold struct {
	Amount        string  `json:"amount"`
	Currency      string  `json:"currency"`
	Processor     string  `json:"processor"`
	PaymentMethod string  `json:"paymentMethod"`
	Reference     *string `json:"reference"`
	AutoCapture   *string `json:"autoCapture"`
	Splits        []Split `json:"splits"`
}

type Capture struct {
	Key    string  `json:"key"`
	Amount string  `json:"amount"`
	Final  *bool   `json:"final"`
	Splits []Split `json:"splits"`
}

type Authorization struct{ Status, Currency, Captured, Released string }

// send sends a command, and starts the workflow if it is not running. Repeating it is safe.
func send(temporal client.Client, id, command string, body any) (Authorization, error) {
	var answer struct {
		Ok            bool
		Code, Detail  string
		Authorization Authorization
	}
	ctx := context.Background()
	update, err := temporal.UpdateWithStartWorkflow(ctx, client.UpdateWithStartWorkflowOptions{
		StartWorkflowOperation: temporal.NewWithStartWorkflowOperation(client.StartWorkflowOptions{
			ID:                       "authorization:" + id,
			TaskQueue:                "holdbook",
			WorkflowIDConflictPolicy: enums.WORKFLOW_ID_CONFLICT_POLICY_USE_EXISTING,
		}, "authorization"),
		UpdateOptions: client.UpdateWorkflowOptions{
			UpdateName:   command,
			Args:         []any{body},
			WaitForStage: client.WorkflowUpdateStageCompleted,
		},
	})
	if err == nil {
		err = update.Get(ctx, &answer)
	}
	if err == nil && !answer.Ok {
		err = fmt.Errorf("%s: %s", answer.Code, answer.Detail)
	}
	return answer.Authorization, err
}

func main() {
	temporal, err := client.Dial(client.Options{
		HostPort:  os.Getenv("TEMPORAL_ADDRESS"),
		Namespace: os.Getenv("TEMPORAL_NAMESPACE"),
	})
	if err != nil {
		log.Fatal(err)
	}
	defer temporal.Close()

	order := "order-" + rand.Text()
	hold := Hold{Amount: "100.00", Currency: "USD", Processor: "sandbox", PaymentMethod: "card_ok"}
	if _, err := send(temporal, order, "authorize", hold); err != nil {
		log.Fatal(err)
	}
	paid, err := send(temporal, order, "capture", Capture{Key: "shipment-1", Amount: "60.00"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Captured %s %s and released %s.\n", paid.Captured, paid.Currency, paid.Released)
}
