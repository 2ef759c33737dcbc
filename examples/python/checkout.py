"""Holds 100.00 and captures 60.00, with Temporal's own SDK.

With `npm start` running:  pip install -r requirements.txt && python checkout.py
"""

import asyncio
import os
import uuid
from dataclasses import dataclass

from temporalio.client import Client, WithStartWorkflowOperation
from temporalio.common import WorkflowIDConflictPolicy


# Fields are spelt as Holdbook spells them. One that is None counts as absent.
@dataclass
class Split:
    account: str
    amount: str


@dataclass
class Hold:
    amount: str
    currency: str
    processor: str
    paymentMethod: str | None = None
    customer: str | None = None
    reference: str | None = None
    autoCapture: str | None = None
    splits: list[Split] | None = None


@dataclass
class Capture:
    key: str | None = None
    amount: str | None = None
    final: bool | None = None
    splits: list[Split] | None = None


async def send(client: Client, authorization: str, command: str, body: object) -> dict:
    """Sends a command, and starts the workflow if it is not running. Repeating it is safe."""
    answer = await client.execute_update_with_start_workflow(
        command,
        body,
        start_workflow_operation=WithStartWorkflowOperation(
            "authorization",
            id=f"authorization:{authorization}",
            task_queue="holdbook",
            id_conflict_policy=WorkflowIDConflictPolicy.USE_EXISTING,
        ),
    )
    if not answer["ok"]:
        raise SystemExit(f"{answer['code']}: {answer['detail']}")
    return answer["authorization"]


async def main() -> None:
    client = await Client.connect(
        os.environ.get("TEMPORAL_ADDRESS", "127.0.0.1:7233"),
        namespace=os.environ.get("TEMPORAL_NAMESPACE", "default"),
    )
    order = f"order-{uuid.uuid4()}"
    await send(client, order, "authorize", Hold("100.00", "USD", "sandbox", paymentMethod="card_ok"))
    paid = await send(client, order, "capture", Capture(key="shipment-1", amount="60.00"))
    print(f"Captured {paid['captured']} {paid['currency']} and released {paid['released']}.")


asyncio.run(main())
