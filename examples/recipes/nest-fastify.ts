import { isCancellation } from "@coscope/core";
import type { Requests } from "@coscope/http";
import type { ArgumentsHost, Type } from "@nestjs/common";
import { BaseExceptionFilter, NestFactory } from "@nestjs/core";
import type { FastifyAdapter as Adapter } from "@nestjs/platform-fastify";

class Cancellations extends BaseExceptionFilter {
  override catch(error: unknown, host: ArgumentsHost): void {
    if (isCancellation(error)) host.getArgByIndex<{ send(error: unknown): void }>(1).send(error);
    else super.catch(error, host);
  }
}

export async function onNest(requests: Requests, root: Type, adapter: Adapter): Promise<void> {
  await adapter.getInstance().register(requests.fastify()); // before Nest adds its middleware
  const app = await NestFactory.create(root, adapter);
  await app.useGlobalFilters(new Cancellations(adapter)).init();
  requests.scope.defer(() => app.close());
}
