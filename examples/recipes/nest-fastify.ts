import { isCancellation } from "@coscope/core";
import type { Requests } from "@coscope/http";
import type { ArgumentsHost, INestApplication } from "@nestjs/common";
import { BaseExceptionFilter } from "@nestjs/core";
import type { FastifyInstance, FastifyReply } from "fastify";

class Cancellations extends BaseExceptionFilter {
  override catch(error: unknown, host: ArgumentsHost): void {
    if (isCancellation(error)) host.switchToHttp().getResponse<FastifyReply>().send(error);
    else super.catch(error, host);
  }
}

export async function onNest(requests: Requests, app: INestApplication): Promise<FastifyInstance> {
  const instance = app.getHttpAdapter().getInstance() as FastifyInstance;
  await instance.register(requests.fastify());
  await app.useGlobalFilters(new Cancellations(app.getHttpAdapter())).init();
  requests.scope.defer(() => app.close());
  return instance;
}
