import "reflect-metadata";
import { ClsPluginTransactional, Transactional, type TransactionalAdapter } from "@nestjs-cls/transactional";
import { Injectable, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ClsModule } from "nestjs-cls";
import { loopOver } from "../shared/measure.js";
import { begin, Connection } from "../shared/store.js";

const adapter: TransactionalAdapter<object, Connection, object> = {
  connection: {},
  optionsFactory: () => ({
    async wrapWithTransaction(_options, work, setCurrent) {
      const connection = await begin();
      setCurrent(connection);
      try {
        const result = await work();
        await connection.commit();
        return result;
      } catch (error) {
        await connection.rollback();
        throw error;
      }
    },
    getFallbackInstance: () => new Connection(),
  }),
};

@Injectable()
class Shop {
  @Transactional() async buy(amount: number) {
    return amount + 1;
  }
}

@Module({ imports: [ClsModule.forRoot({ plugins: [new ClsPluginTransactional({ adapter })] })], providers: [Shop] })
class Root {}

export const loop = loopOver((await NestFactory.createApplicationContext(Root, { logger: false })).get(Shop));
